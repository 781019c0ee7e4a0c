package dev.markup.write.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.Attributes;
import dev.markup.notation.XmlText;
import java.util.ArrayList;
import java.util.List;

/** Collects HTML as UTF-8. With its empty elements closed, it is well-formed XML too. */
public final class HtmlTags {
  private static final int PIECE_SIZE = 1 << 15;

  private final List<byte[]> pieces = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();
  private final boolean isXml;

  HtmlTags(boolean isXml) {
    this.isXml = isXml;
  }

  /** Writes HTML as it is. */
  public HtmlTags raw(String html) {
    out.append(html);
    if (out.length() > PIECE_SIZE) {
      drain();
    }
    return this;
  }

  /** Writes text. */
  public HtmlTags text(String text) {
    return raw(XmlText.escape(text));
  }

  /** Writes a start tag, given the names and values of its attributes in turn. */
  public HtmlTags open(String tag, String... namesAndValues) {
    return open(tag, Attributes.NONE, namesAndValues);
  }

  /** Writes a start tag with a part's attributes, and more of them. */
  public HtmlTags open(String tag, Attributes attributes, String... namesAndValues) {
    start(tag, attributes, namesAndValues);
    return raw(">");
  }

  /** Writes an element that has no end tag. */
  HtmlTags empty(String tag, Attributes attributes, String... namesAndValues) {
    start(tag, attributes, namesAndValues);
    return raw(isXml ? "/>" : ">");
  }

  HtmlTags close(String tag) {
    out.append("</").append(tag).append('>');
    return this;
  }

  /** Writes an end tag, and ends the line. */
  public HtmlTags closeLine(String tag) {
    return close(tag).raw("\n");
  }

  /** Returns all that has been written, in pieces, so that a large page is never copied whole. */
  public List<byte[]> bytes() {
    drain();
    return pieces;
  }

  private void start(String tag, Attributes attributes, String... namesAndValues) {
    out.append('<').append(tag);
    attributes.target().ifPresent(anchor -> XmlText.attribute("id", anchor.id(), out));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      if (!attributes.html().containsKey(namesAndValues[i])) {
        XmlText.attribute(namesAndValues[i], namesAndValues[i + 1], out);
      }
    }
    attributes.html().forEach((name, value) -> XmlText.attribute(name, value, out));
  }

  private void drain() {
    pieces.add(out.toString().getBytes(UTF_8));
    out.setLength(0);
  }
}
