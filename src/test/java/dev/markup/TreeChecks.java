package dev.markup;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.markup.diagnostic.Code;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Assertions that many tests share. */
public final class TreeChecks {
  private TreeChecks() {}

  /** Parses XML with namespaces on, and fails unless it is well formed. */
  public static org.w3c.dom.Document parseXml(String xml) {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(xml)));
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError("not well formed: " + xml, e);
    }
  }

  public static void assertNoInternalError(Document document) {
    assertFalse(codes(document).contains(Code.INTERNAL_ERROR), document.diagnostics()::toString);
  }

  public static List<Code> codes(Document document) {
    return document.diagnostics().stream().map(diagnostic -> diagnostic.code()).toList();
  }
}
