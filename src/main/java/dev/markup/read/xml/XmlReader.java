package dev.markup.read.xml;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Severity;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.read.TreeAssembler;
import dev.markup.read.TreeReader;
import dev.markup.read.TreeReceiver;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import dev.markup.source.UnreadableException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Reads a tree from XML with the JDK's parser. It rejects a DOCTYPE, and so opens no other file.
 */
public final class XmlReader implements TreeReader {
  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

  /** Their defaults differ from one JDK to the next, and a system property can change them. */
  private static final List<String> JDK_LIMITS =
      List.of(
          "elementAttributeLimit",
          "entityExpansionLimit",
          "entityReplacementLimit",
          "maxElementDepth",
          "maxGeneralEntitySizeLimit",
          "maxParameterEntitySizeLimit",
          "maxXMLNameLimit",
          "totalEntitySizeLimit");

  @Override
  public void read(Source source, ReadOptions options, TreeReceiver receiver) throws IOException {
    source.obeyXmlDeclaration();
    WholeText text = new WholeText(source);
    TreeAssembler tree = new TreeAssembler(options.limits().maxDepth(), receiver.keepsLayout());
    XmlEvents events = new XmlEvents(text, tree);
    try {
      newParser(options.limits()).parse(new InputSource(text.reader()), events);
    } catch (SAXParseException e) {
      throw notXml(text.at(e.getLineNumber(), e.getColumnNumber()), e);
    } catch (SAXException e) {
      throw notXml(text.at(1, 1), e);
    }
    if (source.obeysXmlDeclaration()) {
      events
          .declaredEncoding()
          .filter(name -> !isEncoding(name))
          .ifPresent(name -> source.diagnostics().add(unknownEncoding(name, text.at(1, 1))));
    }
    source.diagnostics().deliverAll();
    receiver.tree(tree.root(), source.diagnostics().reporterFor(text.all()));
  }

  private static boolean isEncoding(String name) {
    try {
      return Charset.isSupported(name);
    } catch (IllegalArgumentException malformedName) {
      return false;
    }
  }

  /** It is only a warning, since bytes that are not UTF-8 get an error of their own. */
  private static Diagnostic unknownEncoding(String name, SourceSpan declaration) {
    return new Diagnostic(
        Severity.WARNING,
        Code.BAD_ENCODING,
        "the declared encoding "
            + Messages.shown(name)
            + " is unknown, so the file is read as UTF-8",
        "correct the XML declaration, or name the encoding with --encoding",
        declaration.range(),
        declaration.first().excerptAround(0));
  }

  private static SAXParser newParser(Limits limits) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(NO_DOCTYPE, true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // All that they count takes a character at least, so our own limits are always met first.
      String size = Long.toString(Math.min(limits.maxDocumentSize(), Integer.MAX_VALUE));
      for (String limit : JDK_LIMITS) {
        parser.setProperty("jdk.xml." + limit, size);
      }
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser rejects a setting", e);
    }
  }

  private static UnreadableException notXml(SourceSpan place, SAXException cause) {
    String reason = Messages.asClause(cause.getMessage());
    return new UnreadableException(
        reason.contains(NO_DOCTYPE)
            ? place.diagnostic(
                Code.BAD_XML,
                "a DOCTYPE is not allowed, since its entities could read other files",
                "remove it, and write out the entities that it defines")
            : place.diagnostic(
                Code.BAD_XML,
                "this is not well-formed XML: " + reason,
                "correct it, or name the input's format with --from"));
  }
}
