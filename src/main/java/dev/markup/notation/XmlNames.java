package dev.markup.notation;

import java.util.HexFormat;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/**
 * Encodes any tag as an XML name, and decodes it. A character that is not allowed at its position
 * becomes {@code _xHHHH_}, as in SQL/XML, with six digits above U+FFFF.
 */
public final class XmlNames {
  private static final int SHORT_DIGITS = 4;
  private static final int LONG_DIGITS = 6;
  private static final String ESCAPE_START = "_x";

  // Its prefix needs no declaration, and it may have any value.
  private static final String LANGUAGE = "xml:lang";

  private XmlNames() {}

  /** Returns the XML name for a tag or an attribute's name. */
  public static String encode(String name) {
    if (isPlain(name) || name.equals(LANGUAGE)) {
      return name;
    }
    StringBuilder encoded = new StringBuilder();
    int index = 0;
    while (index < name.length()) {
      int c = name.codePointAt(index);
      if (isAllowed(name, index, c)) {
        encoded.appendCodePoint(c);
      } else {
        encoded.append(String.format(Locale.ROOT, c > 0xFFFF ? "_x%06X_" : "_x%04X_", c));
      }
      index += Character.charCount(c);
    }
    return encoded.toString();
  }

  /** Reverses {@link #encode}. */
  public static String decode(String name) {
    StringBuilder decoded = new StringBuilder();
    int index = 0;
    while (index < name.length()) {
      int start = index + ESCAPE_START.length();
      int digits = countDigits(name, index);
      boolean isEscape =
          (digits == SHORT_DIGITS || digits == LONG_DIGITS)
              && name.startsWith("_", start + digits)
              && isCharacter(HexFormat.fromHexDigits(name, start, start + digits));
      if (isEscape) {
        decoded.appendCodePoint(HexFormat.fromHexDigits(name, start, start + digits));
        index = start + digits + 1;
      } else {
        decoded.append(name.charAt(index++));
      }
    }
    return decoded.toString();
  }

  private static boolean isCharacter(int c) {
    return Character.isValidCodePoint(c) && Character.getType(c) != Character.SURROGATE;
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!isAllowed(name, i, name.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAllowed(String name, int index, int c) {
    if (c >= 0x80) {
      return c <= 0xFFFF && Parsers.accept(index == 0 ? "" + (char) c : "a" + (char) c);
    } else if (c == '_') {
      return countDigits(name, index) < SHORT_DIGITS;
    } else if (Character.isLetter(c)) {
      // Whether an attribute may declare a namespace depends on its value.
      return index > 0 || !name.equals("xmlns");
    }
    return index > 0 && (Character.isDigit(c) || c == '-' || c == '.');
  }

  /** Returns how many hex digits follow {@code _x} at an index. */
  private static int countDigits(String name, int index) {
    if (!name.startsWith(ESCAPE_START, index)) {
      return 0;
    }
    int start = index + ESCAPE_START.length();
    int end = start;
    while (end < name.length() && HexFormat.isHexDigit(name.charAt(end))) {
      end++;
    }
    return end - start;
  }

  /**
   * Common parsers, including the JDK's, allow fewer letters in names than XML's fifth edition. So
   * the JDK decides, and its parser is loaded only for a non-ASCII name.
   */
  private static final class Parsers {
    private static final Document VALIDATOR = emptyDocument();

    static synchronized boolean accept(String name) {
      try {
        VALIDATOR.createElement(name);
        return true;
      } catch (DOMException invalidName) {
        return false;
      }
    }

    private static Document emptyDocument() {
      try {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      } catch (ParserConfigurationException e) {
        throw new IllegalStateException("the JDK has no default XML document builder", e);
      }
    }
  }
}
