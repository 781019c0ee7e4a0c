package dev.markup.write.tree.xml;

import dev.markup.notation.Indentation;
import dev.markup.notation.XmlNames;
import dev.markup.notation.XmlText;
import dev.markup.tree.Element;
import dev.markup.write.tree.Notation;
import java.util.Map;

/**
 * Writes each element as an XML element. The JDK's stream writer is unsuitable: it leaves line ends
 * in attributes and carriage returns in text unescaped, and parsers normalise those.
 */
public final class XmlNotation implements Notation {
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
    out.append('<').append(XmlNames.encode(element.tag()));
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      XmlText.attribute(XmlNames.encode(attribute.getKey()), attribute.getValue(), out);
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
      out.append(layout).append("</").append(XmlNames.encode(element.tag())).append('>');
    }
  }
}
