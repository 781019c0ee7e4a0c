package dev.markup.read.markless;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The parameters of embeds, other than the caption. */
enum EmbedParameter {
  FLOAT("(?i)left|right", "left or right", "image video audio source"),
  WIDTH(EmbedParameter.SIZE_PATTERN, "a size such as 300px or 50%", "image video audio source"),
  HEIGHT(EmbedParameter.SIZE_PATTERN, "a size such as 300px or 50%", "image video audio source"),
  DESCRIPTION(".++", "some text", "image video audio"),
  LOOP("", "no value", "video audio"),
  AUTOPLAY("", "no value", "video audio"),
  LABEL(".++", "a name", "image video audio source"),
  LANGUAGE(".++", "a name", "source"),
  OPTIONS(".*+", "any text", "source"),
  START("\\d{1,9}", "a number of lines to leave out", "source"),
  END("\\+?\\d{1,9}", "the number of the last line, or + and a number of lines", "source"),
  ENCODING(".++", "a name such as utf-8", "source");

  private static final String SIZE_PATTERN = "(?i)\\d{1,9}(\\.\\d{1,9})?(px|%)";

  private static final Map<String, Map<String, EmbedParameter>> BY_TYPE_AND_NAME = new HashMap<>();

  static {
    for (EmbedParameter parameter : values()) {
      for (String type : parameter.types.split(" ", -1)) {
        BY_TYPE_AND_NAME
            .computeIfAbsent(type, any -> new LinkedHashMap<>())
            .put(parameter.id(), parameter);
      }
    }
  }

  /** Describes the valid values, for diagnostics. */
  final String expected;

  private final Pattern values;
  private final String types;

  EmbedParameter(String values, String expected, String types) {
    this.values = Pattern.compile(values, Pattern.DOTALL);
    this.expected = expected;
    this.types = types;
  }

  /** Returns the parameters that a type of embed accepts, by name. */
  static Map<String, EmbedParameter> of(String type) {
    return BY_TYPE_AND_NAME.getOrDefault(type, Map.of());
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean accepts(String value) {
    return values.matcher(value).matches();
  }

  /** Converts a valid value to its attribute value. */
  String attribute(String value) {
    return switch (this) {
      case LOOP, AUTOPLAY -> "true";
      case FLOAT, WIDTH, HEIGHT -> value.toLowerCase(Locale.ROOT);
      default -> value;
    };
  }
}
