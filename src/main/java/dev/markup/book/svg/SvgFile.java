package dev.markup.book.svg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.markup.report.Messages;
import dev.markup.text.Urls;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Set;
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

/**
 * SVG that has been checked. One that could run a script or open another file is refused, not
 * repaired.
 *
 * @param xml with its size in pixels, and without what drawing programs add for their own use
 * @param isInEms whether its size is relative to the text around it
 * @param hasHtml whether it has a {@code foreignObject}
 */
public record SvgFile(String xml, double width, double height, boolean isInEms, boolean hasHtml) {
  public static final double PIXELS_PER_EM = CssLength.DEFAULT_FONT_SIZE;

  static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private static final int MAX_DEPTH = 200;
  private static final int SNIFFED = 256;
  private static final double MAX_SIDE = 1e6;
  private static final Pattern XML_START = Pattern.compile("^(\\xEF\\xBB\\xBF)?\\s*<");
  private static final Pattern LOCAL_TARGET = Pattern.compile("^(#|$|data:(image|img)/)");
  private static final Pattern EXTERNAL_STYLE =
      Pattern.compile("(?i)url\\((?!\\s*+['\"]?(#|data:))|@import|image-set\\(");
  private static final Set<String> ANIMATED_VALUES =
      Set.of("style", "cursor", "values", "from", "to", "by");

  public static boolean looksLikeXml(byte[] bytes) {
    return XML_START
        .matcher(new String(bytes, 0, Math.min(bytes.length, SNIFFED), ISO_8859_1))
        .find();
  }

  public static SvgFile read(byte[] bytes) throws IOException {
    Element root = parse(bytes);
    if (!NAMESPACE.equals(root.getNamespaceURI()) || !root.getLocalName().equals("svg")) {
      throw new IOException("it is XML, but its root is not svg in the namespace " + NAMESPACE);
    }
    clean(root);
    String[] box = root.getAttribute("viewBox").strip().split("[\\s,]+", -1);
    boolean hasBox = box.length == 4 && side(box[2], 0) > 0 && side(box[3], 0) > 0;
    double proportion = hasBox ? side(box[2], 0) / side(box[3], 0) : 2;
    double height = side(root.getAttribute("height"), 0);
    double width =
        side(
            root.getAttribute("width"),
            height > 0 && hasBox
                ? height * proportion
                : hasBox && side(box[2], 0) >= 1 ? side(box[2], 0) : 300);
    height = height > 0 ? height : hasBox ? width / proportion : 150;
    boolean isInEms =
        (root.getAttribute("width") + root.getAttribute("height")).matches("(?s).*\\de[mx].*");
    root.setAttribute("width", Double.toString(width));
    root.setAttribute("height", Double.toString(height));
    return new SvgFile(
        serialized(root),
        width,
        height,
        isInEms,
        root.getElementsByTagName("foreignObject").getLength() > 0);
  }

  private static double side(String length, double otherwise) {
    double pixels = CssLength.pixels(length, PIXELS_PER_EM, Double.NaN).orElse(0);
    return pixels > 1 / MAX_SIDE && pixels < MAX_SIDE ? pixels : otherwise;
  }

  private static Element parse(byte[] bytes) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      // Each JDK has other defaults.
      factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
      factory.setAttribute("jdk.xml.entityExpansionLimit", 64_000);
      factory.setAttribute("jdk.xml.totalEntitySizeLimit", 50_000_000);
      factory.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", 0);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
    } catch (SAXException e) {
      throw new IOException("it cannot be read as SVG: " + Messages.asClause(e.getMessage()), e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Drops what is not drawn, and checks the rest. */
  private static void clean(Element element) throws IOException {
    String tag = element.getLocalName();
    if (tag.matches("script|handler|iframe|object|embed")) {
      throw new IOException("it holds a script");
    } else if (tag.equals("style")) {
      requireLocal(element.getTextContent());
    }
    element.setPrefix(null);
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      check(tag, (Attr) attributes.item(i));
    }
    for (Node child = element.getFirstChild(), next; child != null; child = next) {
      next = child.getNextSibling();
      if (child instanceof Element inner && isDrawn(inner)) {
        clean(inner);
      } else if (!(child instanceof org.w3c.dom.Text)) {
        element.removeChild(child);
      }
    }
  }

  private static boolean isDrawn(Element element) {
    Node parent = element.getParentNode();
    boolean isInHtml =
        parent.getLocalName().equals("foreignObject")
            || !NAMESPACE.equals(parent.getNamespaceURI());
    return isInHtml
        || (NAMESPACE.equals(element.getNamespaceURI())
            && !element.getLocalName().equals("metadata"));
  }

  private static void check(String tag, Attr attribute) throws IOException {
    String name = attribute.getLocalName();
    String value = attribute.getValue().strip();
    if (name.startsWith("on") || (name.equals("attributeName") && value.endsWith("href"))) {
      throw new IOException("it holds a script");
    } else if (name.matches("href|src|srcset|poster|base")) {
      boolean isLink = tag.equals("a") && !Urls.isUnsafe(value);
      if (name.equals("base") || (!isLink && !LOCAL_TARGET.matcher(value).find())) {
        throw externalReference();
      }
    } else if (ComputedStyle.isProperty(name) || ANIMATED_VALUES.contains(name)) {
      requireLocal(value);
    }
  }

  private static void requireLocal(String style) throws IOException {
    if (EXTERNAL_STYLE.matcher(CssText.unescaped(style)).find()) {
      throw externalReference();
    }
  }

  private static IOException externalReference() {
    return new IOException("it refers to another file, which is never opened");
  }

  private static String serialized(Element root) throws IOException {
    try {
      StringWriter out = new StringWriter();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(out));
      return out.toString();
    } catch (TransformerException e) {
      throw new IOException("it cannot be read as SVG", e);
    }
  }
}
