package dev.markup.write.tree.sexp;

import dev.markup.tree.Element;
import dev.markup.write.tree.Notation;
import java.util.Map;

/** Lists for a Common Lisp reader: {@code (:p :id "x" "text" (:i "more"))}. */
public final class SexpNotation implements Notation {
  @Override
  public String name() {
    return "an S-expression";
  }

  @Override
  public void open(
      Element element, Map<String, String> attributes, boolean isEmpty, StringBuilder out) {
    keyword(element.tag(), out.append('('));
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      keyword(attribute.getKey(), out.append(' '));
      text(attribute.getValue(), out.append(' '));
    }
  }

  @Override
  public void separate(String layout, StringBuilder out) {
    out.append(layout.isEmpty() ? " " : layout);
  }

  @Override
  public void text(String text, StringBuilder out) {
    quote(text, "\"", out);
  }

  @Override
  public void close(Element element, boolean isEmpty, String layout, StringBuilder out) {
    out.append(')');
  }

  private static void keyword(String name, StringBuilder out) {
    out.append(':');
    if (needsBars(name)) {
      quote(name, "|", out);
    } else {
      out.append(name);
    }
  }

  /** Bars preserve a name's case, and stop it from being read as a number or as punctuation. */
  private static boolean needsBars(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < 'a' || c > 'z') && (i == 0 || "0123456789-.+_".indexOf(c) < 0)) {
        return true;
      }
    }
    return false;
  }

  private static void quote(String text, String mark, StringBuilder out) {
    out.append(mark).append(text.replace("\\", "\\\\").replace(mark, "\\" + mark)).append(mark);
  }
}
