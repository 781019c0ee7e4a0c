package dev.markup.write.book.latex;

import dev.markup.book.image.Image;
import dev.markup.book.image.Orientation;
import dev.markup.book.model.Anchor;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.book.model.Note;
import dev.markup.book.model.Symbol;
import dev.markup.book.style.Length;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.Page;
import dev.markup.layout.PictureSize;
import dev.markup.layout.TextArea;
import dev.markup.layout.WordBreaker;
import dev.markup.schema.Effect;
import dev.markup.write.book.NestedBlocks;
import dev.markup.write.book.PagedInlines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints inline content as LaTeX, with the footnotes that it marks. */
final class TexInlines extends PagedInlines {
  private static final Map<String, String> COMMANDS =
      Map.of(
          "i",
          "\\textit",
          "em",
          "\\emph",
          "b",
          "\\textbf",
          "strong",
          "\\textbf",
          "code",
          "\\texttt");

  /** These put their argument in a box, which would swallow a footnote. So they hold only text. */
  private static final Map<Effect, String> BOXES =
      Map.of(
          Effect.UNDERLINE,
          "\\uline{",
          Effect.STRIKETHROUGH,
          "\\sout{",
          Effect.SPOILER,
          "\\spoiler{",
          Effect.SUBSCRIPT,
          "\\textsubscript{",
          Effect.SUPERSCRIPT,
          "\\textsuperscript{");

  private static final Pattern AROUND_BREAKS =
      Pattern.compile("(?<=%1$s)|(?=%1$s)".formatted("[ " + WordBreaker.BREAK + "]"));

  /** TeX has 255 levels of groups. */
  private static final int MAX_SPAN_DEPTH = 30;

  private final TexWriter out;
  private final Preamble preamble;
  private final ImageCopies images;
  private final NestedBlocks blocks;
  private int depth;
  private boolean isInLink;
  private @Nullable List<Note> deferred;

  TexInlines(TexWriter out, Preamble preamble, ImageCopies images, NestedBlocks blocks, Page page) {
    super(page);
    this.out = out;
    this.preamble = preamble;
    this.images = images;
    this.blocks = blocks;
  }

  /** Prints a box of TeX, and then the notes that it marks, which it would swallow. */
  void withNotesAfter(Runnable box) {
    if (isBoxed()) {
      box.run();
      return;
    }
    List<Note> notes = new ArrayList<>();
    deferred = notes;
    box.run();
    deferred = null;
    inNote(() -> notes.forEach(this::noteText));
  }

  /** Returns whether this is in a note or a box, where a table cannot cross pages. */
  boolean isBoxed() {
    return isInNote() || deferred != null;
  }

  @Override
  public void printLine(List<Inline> content, TextArea line) {
    String opener = preamble.switchTo(line.writing(), line.page().writing());
    out.code(opener);
    super.printLine(content, line);
    out.code(opener.isEmpty() ? "" : "}");
  }

  @Override
  public void pageNumber(Anchor target) {
    out.code("\\pageref*{" + labelOf(target) + "}");
  }

  /** An id that is not plain gets a name that no plain one can have. */
  static String labelOf(Anchor anchor) {
    return anchor.id().matches("[\\w-]+") ? anchor.id() : "place:" + anchor.serial();
  }

  void anchor(Attributes attributes) {
    attributes
        .target()
        .ifPresent(anchor -> out.code("\\phantomsection\\label{" + labelOf(anchor) + "}"));
  }

  /** Like {@link #anchor}, where a label by itself would make an empty line. */
  void inlineAnchor(Attributes attributes) {
    attributes.target().ifPresent(anchor -> out.inParagraph());
    anchor(attributes);
  }

  @Override
  protected void printText(Inline.Text run) {
    TextStyle textStyle = area().style();
    String text = breaker().next(run.text(), area());
    boolean isShifted = textStyle.isShifted();
    List<String> boxes =
        textStyle.effects().stream().map(BOXES::get).filter(Objects::nonNull).toList();
    // A line cannot break inside a shifted box, so each word gets its own.
    for (String piece : isShifted ? AROUND_BREAKS.split(text, -1) : new String[] {text}) {
      boolean isBreak = isShifted && (piece.isBlank() || piece.charAt(0) == WordBreaker.BREAK);
      out.code(isBreak ? "" : String.join("", boxes));
      out.text(piece, run.range(), textStyle.has(Effect.MONOSPACE));
      out.code(isBreak ? "" : "}".repeat(boxes.size()));
    }
  }

  @Override
  public void span(Inline.Span span) {
    anchor(span.attributes());
    Style style = span.style();
    String switches = TexStyles.switches(style.text());
    String opener =
        style.isNamed()
            ? preamble.commandOf(style) + "{"
            : COMMANDS.containsKey(span.tag())
                ? COMMANDS.get(span.tag()) + "{"
                : switches.isEmpty() ? "" : "{\\leavevmode" + switches + "{}";
    String language =
        depth < MAX_SPAN_DEPTH
            ? preamble.switchTo(area().inLanguageOf(span.attributes()).writing(), area().writing())
            : "";
    out.code(language);
    enclose(
        depth < MAX_SPAN_DEPTH ? opener : "",
        styled(span.attributes(), span.children()),
        area().styled(style.text()).inLanguageOf(span.attributes()));
    out.code(language.isEmpty() ? "" : "}")
        .code(
            Symbol.NUMBER_CLASS.equals(span.attributes().html().get("class"))
                ? "\\hspace{0.4em}"
                : "");
  }

  @Override
  public void internalLink(Link link, Anchor target) {
    anchor(link.attributes());
    linked("\\hyperref[" + labelOf(target) + "]{", link);
  }

  @Override
  public void externalLink(Link link, String url) {
    anchor(link.attributes());
    // A page that ended inside \href would write \% to the contents as a comment sign.
    out.inParagraph();
    linked("\\href{" + url.replaceAll("[#%&]", "\\\\$0") + "}{", link);
  }

  @Override
  protected void printComma() {
    out.code("\\textsuperscript{,}\\allowbreak{}");
  }

  @Override
  protected void printMark(Note note) {
    out.code("\\footnotemark[" + note.number() + "]");
  }

  @Override
  protected void printFootnote(Note note, List<Note> inner) {
    if (deferred != null) {
      printMark(note);
      deferred.add(note);
      deferred.addAll(inner);
      return;
    }
    note(preamble.isClassic() ? "\\footnote{" : "\\footnote[" + note.number() + "]{", note);
    inner.forEach(this::noteText);
  }

  private void noteText(Note note) {
    note("\\footnotetext[" + note.number() + "]{", note);
  }

  @Override
  protected void printPicture(Inline.Picture picture) {
    anchor(picture.attributes());
    Optional<String> path = images.pathOf(picture);
    Image image = picture.image();
    if (path.isEmpty()) {
      text(
          Inline.Text.of("[" + (picture.alt().isEmpty() ? picture.source() : picture.alt()) + "]"));
    } else if (image == null) {
      out.code("\\includegraphics{" + path.get() + "}");
    } else {
      PictureSize size = sizeOf(picture, area().narrowed(0.95));
      out.code(graphic(path.get(), size, images.orientationOf(image)));
      out.code("\\allowbreak{}");
    }
  }

  @Override
  public void lineBreak() {
    // In ragged text the usual command ends the paragraph, which a link must not.
    out.code(isInLink ? "\\mbox{}\\newline" : "\\mbox{}\\\\").endLine();
  }

  @Override
  public void raw(String code) {
    // A comment at its end must not take what follows it on the line.
    out.code(code).code(code.contains("%") && !code.endsWith("\n") ? "\n" : "");
  }

  private static String graphic(String path, PictureSize size, Orientation orientation) {
    String graphic =
        "\\includegraphics[width=%sbp, height=%sbp]{%s}"
            .formatted(
                Length.decimal(orientation.turnedWidth(size.width(), size.height())),
                Length.decimal(orientation.turnedHeight(size.width(), size.height())),
                path);
    graphic = orientation.isMirrored() ? "\\reflectbox{" + graphic + "}" : graphic;
    // A turned picture must stand on the baseline again.
    return orientation.degrees() == 0
        ? graphic
        : "\\raisebox{\\depth}{\\rotatebox{" + -orientation.degrees() + "}{" + graphic + "}}";
  }

  private void note(String opener, Note note) {
    out.code(opener);
    // LaTeX counts lists through a footnote, so the depth carries over.
    blocks.print(note.blocks(), TextArea.ofNotes(area().page()).atDepth(area().depth()));
    out.code("}");
  }

  private void linked(String opener, Link link) {
    isInLink = true;
    enclose(opener, styled(link.attributes(), link.children()), area());
    isInLink = false;
  }

  private void enclose(String opener, List<Inline> content, TextArea inner) {
    depth++;
    out.code(opener);
    printIn(inner, content);
    out.code(opener.isEmpty() ? "" : "}");
    depth--;
  }

  @Override
  protected void printMaths(Inline.Maths maths) {
    out.code("\\(" + preamble.latexOf(maths.formula()) + "\\)");
  }
}
