package dev.markup.config;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.read.WholeText;
import dev.markup.report.ClosestMatch;
import dev.markup.report.Messages;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A configuration key with its value and position. A value of the wrong type is reported. */
record Setting(
    String key, Object value, SourceSpan place, WholeText file, Consumer<Diagnostic> listener) {

  static List<Setting> allIn(TomlTable table, WholeText file, Consumer<Diagnostic> listener) {
    List<Setting> all = new ArrayList<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      SourceSpan place = placeOf(table.inputPositionOf(List.of(entry.getKey())), file);
      all.add(new Setting(entry.getKey(), entry.getValue(), place, file, listener));
    }
    return all;
  }

  List<Setting> entries() {
    return require(value instanceof TomlTable, "a table, as in [tags.book]")
        ? allIn((TomlTable) value, file, listener)
        : List.of();
  }

  /** Returns the items of a list, or else the value as the only one. */
  List<Setting> items() {
    if (!(value instanceof TomlArray array)) {
      return List.of(this);
    }
    return IntStream.range(0, array.size())
        .mapToObj(
            i ->
                new Setting(
                    key, array.get(i), placeOf(array.inputPositionOf(i), file), file, listener))
        .toList();
  }

  List<String> texts() {
    return items().stream().flatMap(item -> item.text().stream()).toList();
  }

  Optional<String> text() {
    return require(value instanceof String, "text in quotation marks")
        ? Optional.of((String) value)
        : Optional.empty();
  }

  Optional<String> text(Predicate<String> isGood, String kind) {
    return text().filter(text -> require(isGood.test(text), kind));
  }

  Optional<String> textOrDate() {
    boolean isDate =
        key.equals("date") && (value instanceof java.time.LocalDate || value instanceof Long);
    return isDate ? Optional.of(value.toString()) : text();
  }

  /** Returns text, or a number as a size in ems. */
  Optional<String> textOrFactor() {
    return value instanceof Number factor && factor.doubleValue() <= 4
        ? Optional.of(factor + "em")
        : text();
  }

  boolean isOn() {
    return require(value instanceof Boolean, "true or false") && (Boolean) value;
  }

  /** Returns the condition, and reports what the value must be if it is false. */
  boolean require(boolean isGood, String kind) {
    if (!isGood) {
      refuse(key + " must be " + kind, "");
    }
    return isGood;
  }

  /** Runs an action that uses the value, and reports an illegal argument as an error. */
  void attempt(Runnable use) {
    try {
      use.run();
    } catch (IllegalArgumentException e) {
      refuse(String.valueOf(e.getMessage()), "");
    }
  }

  void refuseAsUnknown(List<String> known) {
    String fix =
        ClosestMatch.among(known, key)
            .map(meant -> "did you mean " + meant + "?")
            .orElse("the keys here are " + String.join(", ", known));
    refuse("there is no key " + Messages.quoted(key) + " here", fix);
  }

  void refuse(String message, String fix) {
    listener.accept(place.diagnostic(Code.BAD_CONFIG, message, fix));
  }

  private static SourceSpan placeOf(@Nullable TomlPosition position, WholeText file) {
    return position == null ? file.at(1, 1) : file.at(position.line(), position.column());
  }
}
