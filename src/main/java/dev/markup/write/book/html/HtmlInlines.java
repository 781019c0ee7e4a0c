package dev.markup.write.book.html;

import dev.markup.book.image.Image;
import dev.markup.book.model.Anchor;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Book;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Link;
import dev.markup.book.model.Note;
import dev.markup.book.style.Length;
import dev.markup.book.style.Style;
import dev.markup.schema.Effect;
import dev.markup.text.Urls;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints inline content as HTML. */
final class HtmlInlines implements Inline.Visitor {
  /** An arrow, and the selector that keeps it from turning into an emoji. */
  private static final String BACK = "\u21a9\ufe0e";

  private final HtmlWriter out;
  private final PageContext context;
  private final Function<Inline.Text, String> filter;
  private final boolean isRightToLeft;
  private final String selfLinkLabel;
  private boolean isInLink;

  HtmlInlines(HtmlWriter out, PageContext context, Book book) {
    this.filter = book.textFilter();
    this.isRightToLeft = book.metadata().isRightToLeft();
    this.selfLinkLabel = context.linksHeadings() ? book.word("self-link") : "";
    this.out = out;
    this.context = context;
  }

  /** The style sheet supplies its symbol, which is thus no part of the heading's text. */
  void selfLink(Anchor heading) {
    if (context.linksHeadings()) {
      out.open(
              "a",
              "class",
              "markup-anchor",
              "href",
              context.urlOf(heading),
              "aria-label",
              selfLinkLabel)
          .close("a");
    }
  }

  void backlinks(Note note) {
    for (Anchor mark : note.marks()) {
      out.raw("&#160;")
          .open("a", "href", context.urlOf(mark), "role", "doc-backlink")
          .raw(BACK)
          .close("a");
    }
  }

  @Override
  public void text(Inline.Text run) {
    out.text(run, filter);
  }

  @Override
  public void span(Inline.Span span) {
    boolean isSpan = span.tag().equals(Inline.Span.TAG);
    Attributes own = isSpan ? Css.styled(span.attributes(), span.style()) : span.attributes();
    if (isSpan && span.style().text().has(Effect.SPOILER) && !isInLink) {
      // Focus shows it to those who have no pointer. A link takes focus by itself.
      own = own.with("tabindex", "0");
    }
    own = isRightToLeft && span.tag().equals("code") ? own.with("dir", "ltr") : own;
    if (isSpan && out.isUntrusted() && !span.style().isNamed()) {
      withEffectsAsElements(span, own);
    } else if (isSpan && own.isEmpty()) {
      visitAll(span.children());
    } else {
      element(span.tag(), own, span.children());
    }
  }

  @Override
  public void internalLink(Link link, Anchor target) {
    link(link, link.attributes(), context.urlOf(target));
  }

  @Override
  public void externalLink(Link link, String url) {
    link(
        link,
        out.isUntrusted() ? link.attributes().with("rel", "nofollow ugc") : link.attributes(),
        context.urlOf(url, link.writtenAt()));
  }

  private void link(Link link, Attributes own, String url) {
    out.open("a", own, "href", url);
    isInLink = true;
    visitAll(link.children());
    isInLink = false;
    out.close("a");
  }

  @Override
  public void noteMark(Inline.NoteMark mark) {
    Attributes role =
        context.isEpub() ? Attributes.NONE.with("epub:type", "noteref") : Attributes.NONE;
    out.open("sup")
        .open(
            "a",
            role,
            "id",
            mark.anchor().id(),
            "href",
            context.urlOf(mark.note().anchor()),
            "role",
            "doc-noteref");
    out.raw(Integer.toString(mark.note().number())).close("a").close("sup");
  }

  @Override
  public void picture(Inline.Picture picture) {
    Image image = picture.image();

    Attributes own = picture.attributes();
    if (!picture.tag().equals("audio")) {
      own = sized(sized(own, "width", picture.size().width()), "height", picture.size().height());
    }
    if (image != null) {
      boolean needsWidth =
          image.isHighResolution()
              && picture.size().width() == null
              && picture.size().height() == null;
      out.empty(
          "img",
          needsWidth
              ? own.with("width", Long.toString(Math.max(1, Math.round(image.width()))))
              : own,
          context.attributesOf(image, picture.alt()));
    } else if (picture.tag().equals("img")) {
      out.empty("img", own, "src", Urls.encoded(picture.source()), "alt", picture.alt());
    } else {
      out.open(picture.tag(), own, "src", Urls.encoded(picture.source()))
          .text(picture.alt())
          .close(picture.tag());
    }
  }

  @Override
  public void lineBreak() {
    out.empty("br", Attributes.NONE).raw("\n");
  }

  @Override
  public void raw(String code) {
    out.raw(code);
  }

  private void withEffectsAsElements(Inline.Span span, Attributes own) {
    List<Inline> content = span.children();
    for (Effect effect : span.style().text().effects()) {
      String tag =
          switch (effect) {
            case BOLD -> "b";
            case ITALIC -> "i";
            case UNDERLINE -> "u";
            case STRIKETHROUGH -> "s";
            case MONOSPACE -> "code";
            case SUBSCRIPT -> "sub";
            case SUPERSCRIPT -> "sup";
            case SMALL_CAPS, SPOILER -> "";
          };
      content =
          tag.isEmpty()
              ? content
              : List.of(new Inline.Span(Attributes.NONE, tag, Style.NONE, content));
    }
    if (span.attributes().isEmpty() && !span.style().text().has(Effect.SPOILER)) {
      visitAll(content);
    } else {
      element(span.tag(), own, content);
    }
  }

  private void element(String tag, Attributes attributes, List<Inline> content) {
    out.open(tag, attributes);
    visitAll(content);
    out.close(tag);
  }

  static Attributes sized(Attributes attributes, String side, @Nullable Length extent) {
    if (extent == null) {
      return attributes;
    } else if (extent.unit() == Length.Unit.EMS) {
      return Css.declared(attributes, side + ": " + Length.decimal(extent.amount()) + "em");
    } else if (extent.unit() == Length.Unit.SHARE) {
      return Css.declared(
          attributes,
          side
              + ": "
              + Length.decimal(extent.amount() * 100)
              + (side.equals("width") ? "%" : "vh"));
    }
    return attributes.with(
        side, Long.toString(Math.round(extent.amount() / Length.POINTS_PER_PIXEL)));
  }

  @Override
  public void pageNumber(Anchor target) {
    throw new IllegalStateException("HTML has no pages");
  }

  @Override
  public void maths(Inline.Maths maths) {
    out.mathMl(maths.formula().mathml().get());
  }
}
