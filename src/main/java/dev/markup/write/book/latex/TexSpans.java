package dev.markup.write.book.latex;

import dev.markup.book.Anchor;
import dev.markup.book.Attributes;
import dev.markup.book.Extent;
import dev.markup.book.Inline;
import dev.markup.book.Link;
import dev.markup.book.Look;
import dev.markup.book.Note;
import dev.markup.book.Page;
import dev.markup.book.Style;
import dev.markup.book.image.Image;
import dev.markup.write.LongWords;
import dev.markup.write.PageSpans;
import dev.markup.write.TextArea;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Prints inline content as LaTeX, with the footnotes that it marks. */
final class TexSpans extends PageSpans {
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
  private static final Map<Look.Effect, String> BOXES =
      Map.of(
          Look.Effect.UNDERLINE,
          "\\uline{",
          Look.Effect.STRIKETHROUGH,
          "\\sout{",
          Look.Effect.SPOILER,
          "\\spoiler{",
          Look.Effect.SUBSCRIPT,
          "\\textsubscript{",
          Look.Effect.SUPERSCRIPT,
          "\\textsuperscript{");

  private static final Pattern AROUND_BREAKS =
      Pattern.compile("(?<=%1$s)|(?=%1$s)".formatted("[ " + LongWords.BREAK + "]"));

  /** TeX has 255 levels of groups. */
  private static final int DEEPEST_SPAN = 30;

  private final Tex out;
  private final Preamble preamble;
  private final ImageCopies images;
  private final TexBlocks blocks;
  private int depth;
  private boolean isInLink;

  TexSpans(Tex out, Preamble preamble, ImageCopies images, TexBlocks blocks, TextArea page) {
    super(page);
    this.out = out;
    this.preamble = preamble;
    this.images = images;
    this.blocks = blocks;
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
  protected void printWords(Inline.Words words) {
    Look look = area().look();
    String text = LongWords.breakableIn(area(), words.text());
    boolean isShifted = look.isShifted();
    List<String> boxes = look.effects().stream().map(BOXES::get).filter(Objects::nonNull).toList();
    // A line cannot break inside a shifted box, so each word gets its own.
    for (String piece : isShifted ? AROUND_BREAKS.split(text, -1) : new String[] {text}) {
      boolean isBreak = isShifted && (piece.isBlank() || piece.charAt(0) == LongWords.BREAK);
      out.code(isBreak ? "" : String.join("", boxes));
      out.text(piece, words.range(), look.has(Look.Effect.MONOSPACE));
      out.code(isBreak ? "" : "}".repeat(boxes.size()));
    }
  }

  @Override
  public void styled(Inline.Styled styled) {
    anchor(styled.attributes());
    Style style = styled.style();
    String switches = Preamble.switches(style.look());
    String opener =
        style.isNamed()
            ? preamble.commandOf(style) + "{"
            : COMMANDS.containsKey(styled.tag())
                ? COMMANDS.get(styled.tag()) + "{"
                : switches.isEmpty() ? "" : "{\\leavevmode" + switches + "{}";
    enclose(depth < DEEPEST_SPAN ? opener : "", styled.content(), style.look());
  }

  @Override
  public void reference(Link link, Anchor target) {
    anchor(link.attributes());
    linked("\\hyperref[" + labelOf(target) + "]{", link);
  }

  @Override
  public void link(Link link, String url) {
    anchor(link.attributes());
    // A page that ended inside \href would write \% to the contents as a comment sign.
    out.inParagraph();
    linked("\\href{" + url.replaceAll("[#%&]", "\\\\$0") + "}{", link);
  }

  @Override
  protected void printComma() {
    out.code("\\textsuperscript{,}");
  }

  @Override
  protected void printMark(Note note) {
    out.code("\\footnotemark[" + note.number() + "]");
  }

  @Override
  protected void printFootnote(Note note, List<Note> inner) {
    note("\\footnote{", note);
    inner.forEach(next -> note("\\footnotetext[" + next.number() + "]{", next));
  }

  @Override
  protected void printPicture(Inline.Picture picture) {
    anchor(picture.attributes());
    Optional<String> path = images.pathOf(picture);
    Image image = picture.image();
    if (path.isEmpty()) {
      words(
          Inline.Words.of(
              "[" + (picture.alt().isEmpty() ? picture.source() : picture.alt()) + "]"));
    } else if (image == null) {
      out.code("\\includegraphics{" + path.get() + "}");
    } else {
      Page.Size size = area().page().fit(picture.frame(), image, area().room() * 0.95);
      out.code(
          "\\includegraphics[width=%sbp, height=%sbp]{%s}"
              .formatted(Extent.decimal(size.width()), Extent.decimal(size.height()), path.get()));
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

  private void note(String opener, Note note) {
    out.code(opener);
    blocks.note(note);
    out.code("}");
  }

  private void linked(String opener, Link link) {
    isInLink = true;
    enclose(opener, link.content(), Look.NONE);
    isInLink = false;
  }

  private void enclose(String opener, List<Inline> content, Look look) {
    depth++;
    out.code(opener);
    printIn(area().styled(look), content);
    out.code(opener.isEmpty() ? "" : "}");
    depth--;
  }
}
