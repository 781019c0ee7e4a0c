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

/**
 * Turns the options of a compound into the attributes of a {@code span}. The last of a kind holds.
 */
final class Compound {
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
  private static final List<String> SWITCHES =
      List.of("bold", "italic", "underline", "strikethrough", "spoiler");
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{0,9})?|\\.\\d{1,9})(pt|em)");
  private static final Pattern CHANNELS = Pattern.compile("(-?\\d++)\\s++(-?\\d++)\\s++(-?\\d++)");
  private static final Pattern ADDRESS = Pattern.compile("#.++|[a-zA-Z][a-zA-Z0-9+.-]*+://\\S++");
  private static final int MOST_IN_CHANNEL = 255;

  private final Faults faults;
  private final Map<String, String> attributes = new LinkedHashMap<>();

  private Compound(Faults faults) {
    this.faults = faults;
  }

  static Map<String, String> attributesOf(List<Setting> options, Faults faults) {
    Compound compound = new Compound(faults);
    options.forEach(compound::add);
    return compound.attributes;
  }

  private void add(Setting option) {
    String value = option.value();
    if (option.name().equals("color")) {
      colour(value)
          .ifPresentOrElse(
              colour -> attributes.put("color", colour), () -> faults.badColour(option));
    } else if (option.name().equals("size")) {
      size(value.toLowerCase(Locale.ROOT))
          .ifPresentOrElse(
              size -> attributes.put("size", size),
              () -> faults.badValue(option, "a size such as 12pt, 1.5em or large"));
    } else if (ADDRESS.matcher(option.text()).matches()) {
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
    if (SWITCHES.contains(word)) {
      attributes.put(word, "true");
    } else if (NAMED_SIZES.containsKey(word)) {
      attributes.put("size", NAMED_SIZES.get(word));
    } else {
      Colors.parse(word)
          .ifPresentOrElse(colour -> attributes.put("color", colour), () -> unknown(option));
    }
  }

  private void link(Setting option, String target) {
    attributes.put("href", target);
    if (target.lastIndexOf('(') > target.lastIndexOf(')')) {
      faults.cutLink(option.place());
    }
  }

  private void unknown(Setting option) {
    faults.unknownOption(option, SWITCHES);
  }

  private static Optional<String> colour(String value) {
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
    // The three digits that CSS allows are no colour in Markless.
    return value.startsWith("#") && value.length() != "#rrggbb".length()
        ? Optional.empty()
        : Colors.parse(value);
  }

  private static int clamped(String digits) {
    return (int) Math.max(0, Math.min(MOST_IN_CHANNEL, Double.parseDouble(digits)));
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
