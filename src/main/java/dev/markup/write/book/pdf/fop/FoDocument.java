package dev.markup.write.book.pdf.fop;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/**
 * The formatting objects of one page sequence, as text that says all that its layout depends on.
 * Ids, the targets of links and formulas are numbers there, so an edit elsewhere in the book leaves
 * it as it is.
 */
public final class FoDocument {
  /** The property that has the SVG of a formula, on the blank picture that stands for it. */
  public static final String FORMULA = "fox:formula";

  static final String LINK_SCHEME = "link:";
  private static final String FO = "http://www.w3.org/1999/XSL/Format";
  private static final Map<String, String> NAMESPACES =
      Map.of(
          "fox",
          "http://xmlgraphics.apache.org/fop/extensions",
          "xml",
          javax.xml.XMLConstants.XML_NS_URI);
  private static final Event[] EVENTS = Event.values();

  final List<String> ids = new ArrayList<>();
  final List<Target> links = new ArrayList<>();
  final List<String> formulas = new ArrayList<>();

  /** By the line number that FOP is given for each object. */
  private final List<Range> ranges = new ArrayList<>(List.of(Range.NONE));

  private final boolean isMargins;
  private final String content;

  private enum Event {
    START,
    PLACED_START,
    TEXT,
    END
  }

  /** The id or the URL that a link leads to. */
  record Target(String name, boolean isInternal) {}

  private FoDocument(Element root, boolean isMargins) {
    Encoder out = new Encoder();
    encode(root, out.add(isMargins), new HashMap<>());
    this.isMargins = isMargins;
    this.content = out.toString();
  }

  /** Takes a document with no running heads. */
  public static FoDocument ofBody(Element root) {
    return new FoDocument(root, false);
  }

  /** Takes a document of which only the running heads and feet are wanted. */
  public static FoDocument ofMargins(Element root) {
    return new FoDocument(root, true);
  }

  public String content() {
    return content;
  }

  boolean isMargins() {
    return isMargins;
  }

  Range rangeAt(int line) {
    return ranges.get(Math.max(0, Math.min(line, ranges.size() - 1)));
  }

  void sendTo(ContentHandler fop) throws SAXException {
    LocatorImpl locator = new LocatorImpl();
    Deque<String> open = new ArrayDeque<>();
    List<String> words = new ArrayList<>();
    Decoder in = new Decoder(content);
    in.nextFlag();
    fop.setDocumentLocator(locator);
    fop.startDocument();
    for (int line = 0; in.hasNext(); ) {
      Event event = EVENTS[in.nextInt()];
      if (event == Event.TEXT) {
        char[] text = in.nextString().toCharArray();
        fop.characters(text, 0, text.length);
      } else if (event == Event.END) {
        fop.endElement(FO, open.getFirst(), open.pop());
      } else {
        line += event == Event.PLACED_START ? 1 : 0;
        locator.setLineNumber(line);
        open.push(nextWord(in, words));
        fop.startElement(FO, open.getFirst(), open.getFirst(), nextAttributes(in, words));
      }
    }
    fop.endDocument();
  }

  private void encode(Element element, Encoder out, Map<String, Integer> words) {
    if (element.range().hasPosition()) {
      ranges.add(element.range());
    }
    addWord(
        element.tag(),
        out.add(element.range().hasPosition() ? Event.PLACED_START : Event.START),
        words);
    out.add(element.attributes().size());
    for (Map.Entry<String, String> property : element.attributes().entrySet()) {
      String name = property.getKey();
      addWord(name.equals("internal-destination") ? "external-destination" : name, out, words);
      addWord(localValue(name, property.getValue()), out, words);
    }
    for (Node child : element.children()) {
      if (child instanceof Element inner) {
        encode(inner, out, words);
      } else {
        out.add(Event.TEXT).add(child.text());
      }
    }
    out.add(Event.END);
  }

  private String localValue(String name, String value) {
    return switch (name) {
      case "id" -> Integer.toString(indexOfNew(value, ids));
      case FORMULA -> Integer.toString(indexOfNew(value, formulas));
      case "internal-destination" -> LINK_SCHEME + indexOfNew(new Target(value, true), links);
      case "external-destination" -> LINK_SCHEME + indexOfNew(new Target(value, false), links);
      default -> value;
    };
  }

  private static <T> int indexOfNew(T item, List<T> items) {
    items.add(item);
    return items.size() - 1;
  }

  /** Most names and values come again and again, so each is spelt out only the first time. */
  private static void addWord(String word, Encoder out, Map<String, Integer> words) {
    Integer known = words.putIfAbsent(word, words.size());
    if (known == null) {
      out.add(-1).add(word);
    } else {
      out.add(known);
    }
  }

  private static String nextWord(Decoder in, List<String> words) {
    int index = in.nextInt();
    return words.get(index < 0 ? indexOfNew(in.nextString(), words) : index);
  }

  private static AttributesImpl nextAttributes(Decoder in, List<String> words) {
    AttributesImpl attributes = new AttributesImpl();
    for (int count = in.nextInt(); count > 0; count--) {
      String name = nextWord(in, words);
      int colon = name.indexOf(':');
      attributes.addAttribute(
          colon < 0 ? "" : NAMESPACES.get(name.substring(0, colon)),
          name.substring(colon + 1),
          name,
          "CDATA",
          nextWord(in, words));
    }
    return attributes;
  }
}
