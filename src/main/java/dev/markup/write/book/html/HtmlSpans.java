package dev.markup.write.book.html;

import dev.markup.book.Anchor;
import dev.markup.book.Attributes;
import dev.markup.book.Extent;
import dev.markup.book.Inline;
import dev.markup.book.Link;
import dev.markup.book.Look;
import dev.markup.book.Note;
import dev.markup.book.Urls;
import dev.markup.book.image.Image;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints inline content as HTML. */
final class HtmlSpans implements Inline.Visitor {
  /** An arrow, and the selector that keeps it from turning into an emoji. */
  private static final String BACK = "\u21a9\ufe0e";

  private final HtmlTags tags;
  private final HtmlBlocks.Site site;
  private boolean isInLink;

  HtmlSpans(HtmlTags tags, HtmlBlocks.Site site) {
    this.tags = tags;
    this.site = site;
  }

  void backlinks(Note note) {
    for (Anchor mark : note.marks()) {
      tags.raw("&#160;")
          .open("a", "href", site.urlOf(mark), "role", "doc-backlink")
          .raw(BACK)
          .close("a");
    }
  }

  @Override
  public void words(Inline.Words words) {
    tags.text(words.text());
  }

  @Override
  public void styled(Inline.Styled styled) {
    boolean isSpan = styled.tag().equals(Inline.Styled.SPAN);
    Attributes own = isSpan ? Css.styled(styled.attributes(), styled.style()) : styled.attributes();
    if (isSpan && styled.style().look().has(Look.Effect.SPOILER) && !isInLink) {
      // Focus shows it to those who have no pointer. A link takes focus by itself.
      own = own.with("tabindex", "0");
    }
    if (isSpan && own.isEmpty()) {
      print(styled.content());
    } else {
      element(styled.tag(), own, styled.content());
    }
  }

  @Override
  public void reference(Link link, Anchor target) {
    link(link, site.urlOf(target));
  }

  @Override
  public void link(Link link, String url) {
    tags.open("a", link.attributes(), "href", url);
    isInLink = true;
    print(link.content());
    isInLink = false;
    tags.close("a");
  }

  @Override
  public void mark(Inline.Mark mark) {
    Attributes role =
        site.isEpub() ? Attributes.NONE.with("epub:type", "noteref") : Attributes.NONE;
    tags.open("sup")
        .open(
            "a",
            role,
            "id",
            mark.anchor().id(),
            "href",
            site.urlOf(mark.note().anchor()),
            "role",
            "doc-noteref");
    tags.raw(Integer.toString(mark.note().number())).close("a").close("sup");
  }

  @Override
  public void picture(Inline.Picture picture) {
    Image image = picture.image();
    String url = image == null ? Urls.encoded(picture.source()) : site.urlOf(image);
    Attributes own = picture.attributes();
    if (!picture.tag().equals("audio")) {
      own = sized(sized(own, "width", picture.frame().width()), "height", picture.frame().height());
    }
    if (picture.tag().equals("img")) {
      tags.empty("img", own, "src", url, "alt", picture.alt());
    } else {
      tags.open(picture.tag(), own, "src", url).text(picture.alt()).close(picture.tag());
    }
  }

  @Override
  public void lineBreak() {
    tags.empty("br", Attributes.NONE).raw("\n");
  }

  @Override
  public void raw(String code) {
    tags.raw(code);
  }

  private void element(String tag, Attributes attributes, List<Inline> content) {
    tags.open(tag, attributes);
    print(content);
    tags.close(tag);
  }

  static Attributes sized(Attributes attributes, String side, @Nullable Extent extent) {
    if (extent == null) {
      return attributes;
    } else if (extent.isRelative()) {
      return Css.declared(
          attributes,
          side
              + ": "
              + Extent.decimal(extent.amount() * 100)
              + (side.equals("width") ? "%" : "vh"));
    }
    return attributes.with(
        side, Long.toString(Math.round(extent.amount() / Extent.POINTS_PER_PIXEL)));
  }
}
