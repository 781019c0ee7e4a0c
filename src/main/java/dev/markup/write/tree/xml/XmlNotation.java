package dev.markup.write.tree.xml;

import dev.markup.notation.Indentation;
import dev.markup.notation.XmlText;
import dev.markup.tree.Element;
import dev.markup.write.tree.Notation;
import java.util.Iterator;
import java.util.Map;

/**
 * Writes each element as an XML element. The JDK's stream writer is unsuitable: it leaves line ends
 * in attributes and carriage returns in text unescaped, and parsers normalise those.
 */
public final class XmlNotation implements Notation {
  private final Namespaces namespaces = new Namespaces();

  @Override
  public String name() {
    return "XML";
  }

  @Override
  public boolean carries(int c) {
    return c >= ' ' ? c < 0xFFFE : c == '\t' || c == '\n' || c == '\r';
  }

  @Override
  public void open(
      Element element, Map<String, String> attributes, boolean isEmpty, StringBuilder out) {
    namespaces.open(attributes);
    out.append('<').append(namespaces.nameOf(element.tag()));
    if (!attributes.isEmpty()) {
      Iterator<String> names = namespaces.namesOf(attributes).iterator();
      attributes.forEach((name, value) -> XmlText.attribute(names.next(), value, out));
    }
    if (Indentation.looksIndented(element)) {
      XmlText.attribute(Indentation.XML_SPACE, Indentation.PRESERVE, out);
    }
    out.append(isEmpty ? "/>" : ">");
  }

  @Override
  public void separate(String layout, StringBuilder out) {
    out.append(layout);
  }

  @Override
  public void text(String text, StringBuilder out) {
    out.append(XmlText.escape(text));
  }

  @Override
  public void close(Element element, boolean isEmpty, String layout, StringBuilder out) {
    if (!isEmpty) {
      out.append(layout).append("</").append(namespaces.nameOf(element.tag())).append('>');
    }
    namespaces.close();
  }
}
