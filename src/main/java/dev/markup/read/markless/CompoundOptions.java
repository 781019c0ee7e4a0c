package dev.markup.read.markless;

import dev.markup.text.Colors;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts a compound's options to {@code span} attributes. The last option of a kind wins. */
final class CompoundOptions {
  private static final Map<String, String> NAMED_SIZES =
      Map.of(
          "microscopic",
          "0.25em",
          "tiny",
          "0.5em",
          "small",
          "0.8em",
          "normal",
          "1em",
          "big",
          "1.5em",
          "large",
          "2em",
          "huge",
          "2.5em",
          "gigantic",
          "4em");
  private static final List<String> FLAGS =
      List.of("bold", "italic", "underline", "strikethrough", "spoiler");
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{0,9})?|\\.\\d{1,9})(pt|em)");
  private static final Pattern CHANNELS = Pattern.compile("(-?\\d++)\\s++(-?\\d++)\\s++(-?\\d++)");
  private static final Pattern LINK_TARGET =
      Pattern.compile("#.++|[a-zA-Z][a-zA-Z0-9+.-]*+://\\S++");
  private static final int MAX_CHANNEL = 255;

  private final MarklessDiagnostics diagnostics;
  private final Map<String, String> attributes = new LinkedHashMap<>();

  private CompoundOptions(MarklessDiagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static Map<String, String> attributesOf(List<Setting> options, MarklessDiagnostics diagnostics) {
    CompoundOptions compound = new CompoundOptions(diagnostics);
    options.forEach(compound::add);
    return compound.attributes;
  }

  private void add(Setting option) {
    String value = option.value();
    if (option.name().equals("color")) {
      color(value)
          .ifPresentOrElse(
              color -> attributes.put("color", color), () -> diagnostics.badColor(option));
    } else if (option.name().equals("size")) {
      size(value.toLowerCase(Locale.ROOT))
          .ifPresentOrElse(
              size -> attributes.put("size", size),
              () -> diagnostics.badValue(option, "a size such as 12pt, 1.5em or large"));
    } else if (LINK_TARGET.matcher(option.text()).matches()) {
      link(option, option.text());
    } else if (value.isEmpty()) {
      addWord(option);
    } else if (option.name().equals("link")) {
      link(option, value);
    } else if (option.name().equals("font")) {
      attributes.put("font", value);
    } else {
      unknown(option);
    }
  }

  private void addWord(Setting option) {
    String word = option.name();
    if (FLAGS.contains(word)) {
      attributes.put(word, "true");
    } else if (NAMED_SIZES.containsKey(word)) {
      attributes.put("size", NAMED_SIZES.get(word));
    } else {
      Colors.parse(word)
          .ifPresentOrElse(color -> attributes.put("color", color), () -> unknown(option));
    }
  }

  private void link(Setting option, String target) {
    attributes.put("href", target);
    if (target.lastIndexOf('(') > target.lastIndexOf(')')) {
      diagnostics.truncatedLink(option.location());
    }
  }

  private void unknown(Setting option) {
    diagnostics.unknownOption(option, FLAGS);
  }

  private static Optional<String> color(String value) {
    Matcher channels = CHANNELS.matcher(value);
    if (channels.matches()) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "#%02x%02x%02x",
              clamped(channels.group(1)),
              clamped(channels.group(2)),
              clamped(channels.group(3))));
    }
    // Markless does not allow CSS's three-digit colours.
    return value.startsWith("#") && value.length() != "#rrggbb".length()
        ? Optional.empty()
        : Colors.parse(value);
  }

  private static int clamped(String digits) {
    return (int) Math.max(0, Math.min(MAX_CHANNEL, Double.parseDouble(digits)));
  }

  private static Optional<String> size(String value) {
    Matcher size = SIZE.matcher(value);
    if (!size.matches()) {
      return Optional.ofNullable(NAMED_SIZES.get(value));
    }
    BigDecimal number = new BigDecimal(size.group(1)).stripTrailingZeros();
    return number.signum() > 0
        ? Optional.of(number.toPlainString() + size.group(2))
        : Optional.empty();
  }
}
