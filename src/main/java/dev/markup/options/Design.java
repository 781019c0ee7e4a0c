package dev.markup.options;

import dev.markup.tree.Range;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a book looks: its theme, its typography, and the words that publishing adds. Instances are
 * immutable. A wrong name or value is reported when the book is written.
 */
public final class Design {
  private static final Design DEFAULTS = new Design(new Values());

  private final Values values;

  private static final class Values extends Copyable<Values> {
    @Nullable String theme;
    @Nullable Path themeFile;
    boolean smart = true;
    Map<String, String> themeValues = Map.of();
    Map<String, Range> themeValueSources = Map.of();
    Map<String, String> labels = Map.of();
    Map<String, Path> hyphenation = Map.of();
    Map<String, String> macros = Map.of();
  }

  private Design(Values values) {
    this.values = values;
  }

  /**
   * Returns the design of the edition: in edition 2, the theme {@code book} or, for one file,
   * {@code article}.
   */
  public static Design defaults() {
    return DEFAULTS;
  }

  /** Returns the name of a built-in theme: {@code book}, {@code technical} or {@code article}. */
  public Optional<String> theme() {
    return Optional.ofNullable(values.theme);
  }

  /**
   * Returns the TOML file of a theme of one's own. The fonts that it names must be below the root.
   */
  public Optional<Path> themeFile() {
    return Optional.ofNullable(values.themeFile);
  }

  /** Returns the values that override the theme's, by keys such as {@code text.size}. */
  public Map<String, String> themeValues() {
    return values.themeValues;
  }

  /** Returns where one of the {@link #themeValues()} was written, or {@link Range#NONE}. */
  public Range themeValueSource(String key) {
    return values.themeValueSources.getOrDefault(key, Range.NONE);
  }

  /** Returns whether edition 2 makes quotes, dashes and dots typographic. By default it does. */
  public boolean smart() {
    return values.smart;
  }

  /** Returns the words that replace those of the language, by names such as {@code figure}. */
  public Map<String, String> labels() {
    return values.labels;
  }

  /** Returns the files of hyphenation patterns for PDF, by language. */
  public Map<String, Path> hyphenation() {
    return values.hyphenation;
  }

  /** Returns the TeX that each macro for formulas stands for, by its name without the backslash. */
  public Map<String, String> macros() {
    return values.macros;
  }

  /**
   * Returns this design with one of the {@link #macros()} added or replaced. In its TeX, {@code #1}
   * to {@code #9} are its arguments.
   *
   * @throws IllegalArgumentException if the name is not made of the letters a to z
   */
  public Design withMacro(String name, String tex) {
    if (!name.matches("[a-zA-Z]+")) {
      throw new IllegalArgumentException(
          "a macro's name has only the letters a to z, and no backslash");
    }
    return with(copy -> copy.macros = Copyable.plus(copy.macros, name, tex));
  }

  /** Returns this design with a {@link #theme()}, and no {@link #themeFile()}. */
  public Design withTheme(String name) {
    return with(
        copy -> {
          copy.theme = Objects.requireNonNull(name, "name");
          copy.themeFile = null;
        });
  }

  /** Returns this design with a {@link #themeFile()}, and no {@link #theme()}. */
  public Design withThemeFile(Path file) {
    return with(
        copy -> {
          copy.themeFile = Objects.requireNonNull(file, "file");
          copy.theme = null;
        });
  }

  /** Returns this design with one of the {@link #themeValues()} added or replaced. */
  public Design withThemeValue(String key, String value) {
    return with(copy -> copy.themeValues = Copyable.plus(copy.themeValues, key, value));
  }

  /**
   * Returns this design with the place that diagnostics name for one of the {@link #themeValues()}.
   */
  public Design withThemeValueSource(String key, Range place) {
    return with(copy -> copy.themeValueSources = Copyable.plus(copy.themeValueSources, key, place));
  }

  /** Returns this design with {@link #smart()} on or off. */
  public Design withSmart(boolean on) {
    return with(copy -> copy.smart = on);
  }

  /**
   * Returns this design with one of the {@link #labels()} added or replaced. In a word, <code>{}
   * </code> is the place of the number.
   */
  public Design withLabel(String name, String word) {
    return with(copy -> copy.labels = Copyable.plus(copy.labels, name, word));
  }

  /** Returns this design with the {@link #hyphenation()} of a language added or replaced. */
  public Design withHyphenation(String language, Path patterns) {
    return with(copy -> copy.hyphenation = Copyable.plus(copy.hyphenation, language, patterns));
  }

  private Design with(Consumer<Values> change) {
    return new Design(values.copyWith(change));
  }
}
