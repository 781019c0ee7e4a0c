package dev.markup.write.book.pdf;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/** Hands formatting objects to FOP. The line number of each is the index of its source range. */
final class FoSaxSource {
  private static final String FO = "http://www.w3.org/1999/XSL/Format";
  private static final Map<String, String> NAMESPACES =
      Map.of(
          "fox",
          "http://xmlgraphics.apache.org/fop/extensions",
          "xml",
          javax.xml.XMLConstants.XML_NS_URI);

  private final LocatorImpl locator = new LocatorImpl();
  private final List<Range> ranges = new ArrayList<>(List.of(Range.NONE));
  private int sequence = -1;
  private Range lastPicture = Range.NONE;

  void send(Element root, PageLists pageLists, ContentHandler fop) throws SAXException {
    fop.setDocumentLocator(locator);
    fop.startDocument();
    sendElement(root, pageLists, fop);
    fop.endDocument();
  }

  Range rangeAt(int line) {
    return ranges.get(Math.max(0, Math.min(line, ranges.size() - 1)));
  }

  /** Returns the index of the page sequence that FOP is working on. */
  int sequence() {
    return sequence;
  }

  /** Returns the best guess at the place of an error that FOP finds while it draws. */
  Range lastPicture() {
    return lastPicture;
  }

  private void sendElement(Element element, PageLists pageLists, ContentHandler fop)
      throws SAXException {
    if (element.range().hasPosition()) {
      locator.setLineNumber(ranges.size());
      ranges.add(element.range());
    }
    lastPicture = element.tag().equals("external-graphic") ? element.range() : lastPicture;
    sequence += element.tag().equals("page-sequence") ? 1 : 0;
    AttributesImpl attributes = new AttributesImpl();
    element
        .attributes()
        .forEach(
            (name, value) -> {
              int colon = name.indexOf(':');
              attributes.addAttribute(
                  NAMESPACES.getOrDefault(name.substring(0, Math.max(0, colon)), ""),
                  name.substring(colon + 1),
                  name,
                  "CDATA",
                  value);
            });
    fop.startElement(FO, element.tag(), element.tag(), attributes);
    for (Node child : element.children()) {
      if (child instanceof Element inner) {
        sendElement(
            inner.tag().equals(PageLists.NAME) ? pageLists.expand(inner) : inner, pageLists, fop);
      } else {
        fop.characters(child.text().toCharArray(), 0, child.text().length());
      }
    }
    fop.endElement(FO, element.tag(), element.tag());
  }
}
