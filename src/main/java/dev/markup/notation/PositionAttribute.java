package dev.markup.notation;

import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The attribute that holds an element's range: {@code sourcepos="3:1-4:12"}. */
public final class PositionAttribute {
  public static final String NAME = "sourcepos";
  private static final Pattern VALUE = Pattern.compile("(?s)(?:.*:)?\\d++:\\d+-\\d+:\\d+");

  private PositionAttribute() {}

  /** Returns an element's attributes plus its range, unless it has none or the name is in use. */
  public static Map<String, String> addTo(Element element) {
    Range range = element.range();
    if (!range.hasPosition()) {
      return element.attributes();
    }
    Map<String, String> all = new LinkedHashMap<>(element.attributes());
    String file = range.file().equals(range.input()) ? "" : range.file() + ":";
    all.putIfAbsent(NAME, file + linesAndColumns(range));
    return all;
  }

  public static String linesAndColumns(Range range) {
    return range.line() + ":" + range.column() + "-" + range.endLine() + ":" + range.endColumn();
  }

  /** Returns attributes without a range that {@link #addTo} put there. */
  public static Map<String, String> removeFrom(Map<String, String> attributes) {
    String value = attributes.get(NAME);
    if (value == null || !VALUE.matcher(value).matches()) {
      return attributes;
    }
    Map<String, String> rest = new LinkedHashMap<>(attributes);
    rest.remove(NAME);
    return rest;
  }
}
