package dev.markup.write.tree.markup;

import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Writes attributes in the syntax of edition 2. */
final class AttributeList {
  private AttributeList() {}

  /** Returns a list in brackets, or nothing if there are no attributes. */
  static String of(Map<String, String> attributes) {
    StringJoiner list = new StringJoiner(", ", "[", "]").setEmptyValue("");
    attributes.forEach(
        (name, value) -> list.add(value.equals("true") ? name : name + "=" + valueOf(value)));
    return list.toString();
  }

  /** Returns whether a value needs no quotes. */
  static boolean isPlain(String value) {
    return !value.isEmpty()
        && value
            .codePoints()
            .allMatch(c -> Character.isLetterOrDigit(c) || "-+._#".indexOf(c) >= 0);
  }

  private static String valueOf(String value) {
    if (isPlain(value)) {
      return value;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : value.codePoints().toArray()) {
      if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
        quoted.append("\\u{").append(Integer.toHexString(c).toUpperCase(Locale.ROOT)).append('}');
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }
}
