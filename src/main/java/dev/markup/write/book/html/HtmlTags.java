package dev.markup.write.book.html;

import dev.markup.book.Attributes;
import dev.markup.notation.XmlText;
import dev.markup.write.book.html.Utf8Pieces.Escapes;
import java.util.List;

/** Collects HTML as UTF-8. With its empty elements closed, it is well-formed XML too. */
public final class HtmlTags {
  private static final Escapes IN_TEXT = new Escapes(XmlText.ESCAPED, XmlText::escape);
  private static final Escapes IN_VALUE =
      new Escapes(XmlText.ESCAPED_IN_VALUE, XmlText::escapeValue);

  private final Utf8Pieces out = new Utf8Pieces();
  private final boolean isXml;

  HtmlTags(boolean isXml) {
    this.isXml = isXml;
  }

  /** Writes HTML as it is. */
  public HtmlTags raw(String html) {
    out.add(html);
    return this;
  }

  /** Writes text. */
  public HtmlTags text(String text) {
    out.add(text, IN_TEXT);
    return this;
  }

  /** Writes a start tag with a part's attributes, of which most have none. */
  public HtmlTags open(String tag, Attributes attributes) {
    if (attributes.isEmpty()) {
      out.add('<').add(tag).add('>');
      return this;
    }
    return open(tag, attributes, new String[0]);
  }

  /** Writes a start tag, given the names and values of its attributes in turn. */
  public HtmlTags open(String tag, String... namesAndValues) {
    return open(tag, Attributes.NONE, namesAndValues);
  }

  /** Writes a start tag with a part's attributes, and more of them. */
  public HtmlTags open(String tag, Attributes attributes, String... namesAndValues) {
    start(tag, attributes, namesAndValues);
    out.add('>');
    return this;
  }

  /** Writes an element that has no end tag. */
  HtmlTags empty(String tag, Attributes attributes, String... namesAndValues) {
    start(tag, attributes, namesAndValues);
    return raw(isXml ? "/>" : ">");
  }

  HtmlTags close(String tag) {
    out.add('<').add('/').add(tag).add('>');
    return this;
  }

  /** Writes an end tag, and ends the line. */
  public HtmlTags closeLine(String tag) {
    close(tag);
    out.add('\n');
    return this;
  }

  /** Returns all that has been written, in pieces, so that a large page is never copied whole. */
  public List<byte[]> bytes() {
    return out.pieces();
  }

  private void start(String tag, Attributes attributes, String... namesAndValues) {
    out.add('<').add(tag);
    if (attributes.anchor() != null) {
      attributes.target().ifPresent(anchor -> attribute("id", anchor.id()));
    }
    for (int i = 0; i < namesAndValues.length; i += 2) {
      if (!attributes.html().containsKey(namesAndValues[i])) {
        attribute(namesAndValues[i], namesAndValues[i + 1]);
      }
    }
    if (!attributes.html().isEmpty()) {
      attributes.html().forEach(this::attribute);
    }
  }

  private void attribute(String name, String value) {
    out.add(' ').add(name).add('=').add('"').add(value, IN_VALUE).add('"');
  }
}
