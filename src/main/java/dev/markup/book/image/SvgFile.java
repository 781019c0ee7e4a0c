package dev.markup.book.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.report.Messages;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads SVG. One that could run a script or open another file is refused, not repaired. */
final class SvgFile {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";
  private static final int MAX_DEPTH = 200;
  private static final int SNIFFED = 256;
  private static final Pattern XML_START = Pattern.compile("^(\\xEF\\xBB\\xBF)?\\s*<");
  private static final Pattern LENGTH =
      Pattern.compile("(-?(?:\\d++(?:\\.\\d++)?|\\.\\d++))(px|pt|mm|cm|in|)");
  private static final Pattern LOCAL_TARGET = Pattern.compile("^(#|data:image/(png|jpeg|gif);)");
  // A backslash could spell any of the others.
  private static final Pattern EXTERNAL_STYLE =
      Pattern.compile("(?i)url\\((?!\\s*['\"]?(#|data:font/))|@import|\\\\");
  private static final Map<String, Double> PIXELS =
      Map.of("pt", 96.0 / 72, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);

  private SvgFile() {}

  static boolean looksLikeXml(byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, SNIFFED), StandardCharsets.ISO_8859_1);
    return XML_START.matcher(start).find();
  }

  static Image read(String path, byte[] bytes) throws IOException {
    Element root = parse(bytes);
    if (!NAMESPACE.equals(root.getNamespaceURI()) || !root.getLocalName().equals("svg")) {
      throw new IOException("it is XML, but its root is not svg in the namespace " + NAMESPACE);
    }
    clean(root);
    String[] box = root.getAttribute("viewBox").strip().split("[\\s,]+", -1);
    boolean hasBox = box.length == 4 && number(box[2]) > 0 && number(box[3]) > 0;
    double proportion = hasBox ? number(box[2]) / number(box[3]) : 2;
    double boxWidth = pixels(hasBox ? box[2] : "", 300);
    double height = pixels(root.getAttribute("height"), 0);
    double width = pixels(root.getAttribute("width"), height > 0 ? height * proportion : boxWidth);
    height = height > 0 ? height : width / proportion;
    root.setAttribute("width", Double.toString(width));
    root.setAttribute("height", Double.toString(height));
    return new Image(path, Image.Kind.SVG, serialized(root), width, height);
  }

  private static Element parse(byte[] bytes) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
    } catch (SAXException e) {
      throw new IOException("it cannot be read as SVG: " + Messages.asClause(e.getMessage()), e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Drops what drawing programs add for their own use, and checks the rest. */
  private static void clean(Element element) throws IOException {
    String tag = element.getLocalName();
    if (tag.equals("script") || tag.equals("handler")) {
      throw new IOException("it holds a script");
    } else if (tag.equals("style")) {
      requireLocal(element.getTextContent());
    }
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      check(tag, (Attr) attributes.item(i));
    }
    for (Node child = element.getFirstChild(), next; child != null; child = next) {
      next = child.getNextSibling();
      if (child instanceof Element inner && isDrawn(inner)) {
        clean(inner);
      } else if (child instanceof Element inner && isOnlyHtml(inner)) {
        element.replaceChild(asPlainText(inner), child);
      } else if (!(child instanceof org.w3c.dom.Text)) {
        element.removeChild(child);
      }
    }
  }

  /** A {@code foreignObject} is HTML. In a {@code switch}, it has plain text to fall back on. */
  private static boolean isOnlyHtml(Element element) {
    return element.getLocalName().equals("foreignObject")
        && !element.getParentNode().getLocalName().equals("switch");
  }

  /** Returns the words of a {@code foreignObject}, on one line in its middle. */
  private static Element asPlainText(Element html) {
    Element text = html.getOwnerDocument().createElementNS(NAMESPACE, "text");
    double x = number(html.getAttribute("x")) + number(html.getAttribute("width")) / 2;
    double y = number(html.getAttribute("y")) + number(html.getAttribute("height")) / 2;
    text.setAttribute("x", Double.toString(x));
    text.setAttribute("y", Double.toString(y));
    text.setAttribute("dy", "0.35em");
    text.setAttribute("text-anchor", "middle");
    text.setTextContent(textOf(html).strip());
    return text;
  }

  private static String textOf(Node html) {
    StringBuilder words = new StringBuilder();
    for (Node child = html.getFirstChild(); child != null; child = child.getNextSibling()) {
      words.append(child instanceof org.w3c.dom.Text run ? run.getData() : textOf(child) + " ");
    }
    return words.toString();
  }

  private static boolean isDrawn(Element element) {
    return NAMESPACE.equals(element.getNamespaceURI())
        && !Set.of("foreignObject", "metadata").contains(element.getLocalName());
  }

  private static void check(String tag, Attr attribute) throws IOException {
    String name = attribute.getLocalName();
    String value = attribute.getValue().strip();
    if (name.startsWith("on") || (name.equals("attributeName") && value.endsWith("href"))) {
      throw new IOException("it holds a script");
    } else if (name.equals("href") || name.equals("base")) {
      boolean isWebLink = tag.equals("a") && value.matches("https?://.*");
      if (!isWebLink && (name.equals("base") || !LOCAL_TARGET.matcher(value).find())) {
        throw externalReference();
      }
    } else if (attribute.getNamespaceURI() == null) {
      requireLocal(value);
    }
  }

  private static void requireLocal(String style) throws IOException {
    if (EXTERNAL_STYLE.matcher(style).find()) {
      throw externalReference();
    }
  }

  private static IOException externalReference() {
    return new IOException("it refers to another file, which is never opened");
  }

  private static double pixels(String length, double otherwise) {
    double amount = number(length);
    return amount >= 1 ? amount : otherwise;
  }

  /** Returns a length in pixels, or 0 if it is not a plain one. */
  private static double number(String length) {
    Matcher parts = LENGTH.matcher(length.strip());
    double amount =
        parts.matches()
            ? Double.parseDouble(parts.group(1)) * PIXELS.getOrDefault(parts.group(2), 1.0)
            : 0;
    return Math.abs(amount) > 1e-6 && Math.abs(amount) < 1e6 ? amount : 0;
  }

  private static byte[] serialized(Element root) throws IOException {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(new OutputStreamWriter(out, UTF_8)));
      return out.toByteArray();
    } catch (TransformerException e) {
      throw new IOException("it cannot be read as SVG", e);
    }
  }
}
