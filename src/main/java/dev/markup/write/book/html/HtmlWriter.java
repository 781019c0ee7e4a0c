package dev.markup.write.book.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Inline;
import dev.markup.book.style.Style;
import dev.markup.io.OutputSet;
import dev.markup.notation.XmlText;
import dev.markup.write.book.html.TextBuffer.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Collects HTML. With its empty elements closed, it is well-formed XML too. */
public final class HtmlWriter {
  private static final Escapes IN_TEXT = new Escapes(XmlText.ESCAPED, XmlText::escape);
  private static final Escapes IN_VALUE =
      new Escapes(XmlText.ESCAPED_IN_VALUE, XmlText::escapeValue);

  private final List<String> strings = new ArrayList<>();
  private final List<byte[]> bytes = new ArrayList<>();
  private final TextBuffer out = new TextBuffer(this::keep);
  private boolean keepsStrings;
  private final boolean isXml;
  private final boolean isUntrusted;
  private boolean hasMathMl;

  HtmlWriter(boolean isXml, boolean isUntrusted) {
    this.isXml = isXml;
    this.isUntrusted = isUntrusted;
  }

  /** Writes HTML as it is. */
  public HtmlWriter raw(String html) {
    out.add(html, Escapes.NONE);
    return this;
  }

  void mathMl(String xml) {
    hasMathMl = true;
    raw(xml);
  }

  public boolean hasMathMl() {
    return hasMathMl;
  }

  public HtmlWriter text(String text) {
    out.add(text, IN_TEXT);
    return this;
  }

  /** Writes a book's text, and filters it if it has a character that may be unprintable. */
  void text(Inline.Text run, Function<Inline.Text, String> filter) {
    int done = out.addCommon(run.text(), 0, IN_TEXT);
    if (done < run.text().length()) {
      text(filter.apply(run).substring(done));
    }
  }

  /** Writes a start tag with a node's attributes, of which most have none. */
  public HtmlWriter open(String tag, Attributes attributes) {
    if (attributes.isEmpty()) {
      out.add('<').addName(tag).add('>');
      return this;
    }
    return open(tag, attributes, new String[0]);
  }

  /** Writes a start tag, given the names and values of its attributes in turn. */
  public HtmlWriter open(String tag, String... namesAndValues) {
    return open(tag, Attributes.NONE, namesAndValues);
  }

  /** Writes a start tag with a node's attributes, and more of them. */
  public HtmlWriter open(String tag, Attributes attributes, String... namesAndValues) {
    start(tag, attributes, namesAndValues);
    out.add('>');
    return this;
  }

  /** Writes an element that has no end tag. */
  public HtmlWriter empty(String tag, Attributes attributes, String... namesAndValues) {
    start(tag, attributes, namesAndValues);
    return raw(isXml ? "/>" : ">");
  }

  public HtmlWriter close(String tag) {
    out.add('<').add('/').addName(tag).add('>');
    return this;
  }

  /** Writes an end tag, and ends the line. */
  public HtmlWriter closeLine(String tag) {
    close(tag);
    out.add('\n');
    return this;
  }

  /** Says that the result will be wanted as a string, and so need not be encoded. */
  void keepStrings() {
    keepsStrings = true;
  }

  /** Returns all that has been written. */
  OutputSet finish() {
    out.flush();
    return keepsStrings
        ? new OutputSet(strings.size() == 1 ? strings.get(0) : String.join("", strings))
        : new OutputSet(bytes, Map.of());
  }

  private void keep(String chunk) {
    if (keepsStrings) {
      strings.add(chunk);
    } else {
      bytes.add(chunk.getBytes(UTF_8));
    }
  }

  private void start(String tag, Attributes attributes, String... namesAndValues) {
    out.add('<').addName(tag);
    if (attributes.anchor() != null) {
      attributes.target().ifPresent(anchor -> attribute("id", anchor.id()));
    }
    Style style = attributes.style();
    Map<String, String> html =
        (style == null ? attributes : attributes.withClass(Css.className(style))).html();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      if (!html.containsKey(namesAndValues[i])) {
        attribute(namesAndValues[i], namesAndValues[i + 1]);
      }
    }
    if (!html.isEmpty()) {
      html.forEach(this::attribute);
    }
  }

  boolean isUntrusted() {
    return isUntrusted;
  }

  private void attribute(String name, String value) {
    if (isUntrusted && (name.equals("style") || name.startsWith("data-"))) {
      return;
    }
    out.add(' ').addName(name).add('=').add('"').add(value, IN_VALUE).add('"');
  }

  /** Returns all that has been written, as UTF-8. */
  public byte[] toByteArray() {
    return finish().bytes();
  }
}
