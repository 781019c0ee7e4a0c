package dev.markup.toml;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Workspace;
import dev.markup.read.WholeText;
import dev.markup.report.ClosestMatch;
import dev.markup.report.Messages;
import dev.markup.source.SourceSpan;
import java.io.IOException;
import java.nio.file.Path;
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
public record Setting(
    String key, Object value, SourceSpan place, WholeText file, Consumer<Diagnostic> listener) {

  static List<Setting> allIn(TomlTable table, WholeText file, Consumer<Diagnostic> listener) {
    List<Setting> all = new ArrayList<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      SourceSpan place = placeOf(table.inputPositionOf(List.of(entry.getKey())), file);
      all.add(new Setting(entry.getKey(), entry.getValue(), place, file, listener));
    }
    return all;
  }

  public boolean isTable() {
    return value instanceof TomlTable;
  }

  public List<Setting> entries() {
    return require(isTable(), "a table, as in [tags.book]")
        ? allIn((TomlTable) value, file, listener)
        : List.of();
  }

  /** Returns the items of a list, or else the value as the only one. */
  public List<Setting> items() {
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

  public List<String> texts() {
    return items().stream().flatMap(item -> item.text().stream()).toList();
  }

  public Optional<String> text() {
    return require(value instanceof String, "text in quotation marks")
        ? Optional.of((String) value)
        : Optional.empty();
  }

  public Optional<String> text(Predicate<String> isGood, String kind) {
    return text().filter(text -> require(isGood.test(text), kind));
  }

  public Optional<String> textOrDate() {
    boolean isDate =
        key.equals("date") && (value instanceof java.time.LocalDate || value instanceof Long);
    return isDate ? Optional.of(value.toString()) : text();
  }

  /** Returns text, or a number as a size in ems. */
  public Optional<String> textOrFactor() {
    return value instanceof Number factor && factor.doubleValue() <= 4
        ? Optional.of(factor + "em")
        : text();
  }

  public List<Path> paths(Workspace files, boolean mustBeInRoot) {
    return items().stream().flatMap(item -> item.path(files, mustBeInRoot).stream()).toList();
  }

  /** Returns a file that exists, whose path is relative to this setting's file. */
  public Optional<Path> path(Workspace files, boolean mustBeInRoot) {
    return text().flatMap(written -> locate(written, files, mustBeInRoot));
  }

  private Optional<Path> locate(String written, Workspace files, boolean mustBeInRoot) {
    try {
      Path path = files.locate(written, place.range().file());
      if (mustBeInRoot) {
        files.checkAccess(path);
      } else {
        files.size(path);
      }
      return Optional.of(path);
    } catch (IOException e) {
      boolean isOutside = e instanceof Workspace.OutsideRootException;
      refuse(
          "cannot use " + Messages.quoted(written) + ": " + Messages.reason(e, "no such file"),
          isOutside
              ? Workspace.ROOT_ADVICE
              : written.contains("*")
                  ? "name each file; patterns are not expanded"
                  : Workspace.PATH_ADVICE);
      return Optional.empty();
    }
  }

  public boolean isOn() {
    return require(value instanceof Boolean, "true or false") && (Boolean) value;
  }

  /** Returns the condition, and reports what the value must be if it is false. */
  public boolean require(boolean isGood, String kind) {
    if (!isGood) {
      refuse(key + " must be " + kind, "");
    }
    return isGood;
  }

  /** Runs an action that uses the value, and reports an illegal argument as an error. */
  public void attempt(Runnable use) {
    try {
      use.run();
    } catch (IllegalArgumentException e) {
      refuse(String.valueOf(e.getMessage()), "");
    }
  }

  public void refuseAsUnknown(List<String> known) {
    String fix =
        ClosestMatch.among(known, key)
            .map(meant -> "did you mean " + meant + "?")
            .orElse("the keys here are " + String.join(", ", known));
    refuse("there is no key " + Messages.quoted(key) + " here", fix);
  }

  public void refuse(String message, String fix) {
    listener.accept(place.diagnostic(Code.BAD_CONFIG, message, fix));
  }

  private static SourceSpan placeOf(@Nullable TomlPosition position, WholeText file) {
    return position == null ? file.at(1, 1) : file.at(position.line(), position.column());
  }
}
