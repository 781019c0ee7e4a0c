package dev.markup.read.xml;

import dev.markup.notation.Indentation;
import dev.markup.notation.XmlNames;
import dev.markup.read.TreeAssembler;
import dev.markup.read.WholeText;
import dev.markup.source.SourceSpan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Passes a SAX parser's events to a {@link TreeAssembler}, with their source spans. */
final class XmlEvents extends DefaultHandler {
  private final WholeText source;
  private final TreeAssembler tree;
  private final StringBuilder text = new StringBuilder();
  private final Deque<Boolean> preservesSpace = new ArrayDeque<>();
  private @Nullable String declaredEncoding;
  private Locator locator = new LocatorImpl();
  private SourceSpan lastTagEnd;

  XmlEvents(WholeText source, TreeAssembler tree) {
    this.source = source;
    this.tree = tree;
    this.lastTagEnd = source.at(1, 1);
  }

  Optional<String> declaredEncoding() {
    return Optional.ofNullable(declaredEncoding);
  }

  @Override
  public void declaration(String version, @Nullable String encoding, @Nullable String standalone) {
    declaredEncoding = encoding;
  }

  @Override
  public void setDocumentLocator(Locator newLocator) {
    locator = newLocator;
  }

  @Override
  public void startElement(
      @Nullable String uri, @Nullable String localName, String name, Attributes saxAttributes)
      throws SAXParseException {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < saxAttributes.getLength(); i++) {
      String key = XmlNames.decode(saxAttributes.getQName(i));
      if (!saxAttributes.getQName(i).equals(Indentation.XML_SPACE)
          && attributes.put(key, saxAttributes.getValue(i)) != null) {
        throw new SAXParseException("Two attributes are named \"" + key + "\".", locator);
      }
    }
    String space = saxAttributes.getValue(Indentation.XML_SPACE);
    boolean inherits = !"default".equals(space) && Boolean.TRUE.equals(preservesSpace.peek());
    preservesSpace.push(inherits || Indentation.PRESERVE.equals(space));
    tree.open(XmlNames.decode(name), attributes, consumeTag());
  }

  @Override
  public void endElement(@Nullable String uri, @Nullable String localName, String name) {
    tree.close(
        consumeTag(), preservesSpace.pop() ? UnaryOperator.identity() : Indentation::unindented);
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    text.append(chars, start, length);
  }

  /** Adds any pending text, and returns the span of the tag that was just parsed. */
  private SourceSpan consumeTag() {
    // SAX gives only a tag's end. Its start is the last "<", which no attribute can contain.
    SourceSpan end = source.at(locator.getLineNumber(), locator.getColumnNumber());
    SourceSpan start = source.lastBefore(end, '<');
    if (!text.isEmpty()) {
      tree.text(text.toString(), lastTagEnd.through(start));
      text.setLength(0);
    }
    lastTagEnd = end;
    return start.through(end);
  }
}
