package dev.markup.write.book.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.style.BundledFont;
import dev.markup.book.style.TextStyle;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Workspace;
import dev.markup.layout.WordBreaker;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.schema.Effect;
import dev.markup.text.NormalForm;
import dev.markup.tree.Range;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.fop.configuration.Configuration;
import org.apache.fop.configuration.ConfigurationException;
import org.apache.fop.configuration.DefaultConfigurationBuilder;
import org.jspecify.annotations.Nullable;

/** Chooses a font for each character: the book's own, else the user's, else DejaVu. */
final class Fonts {
  private static final int REPLACEMENT = 0xFFFD;

  private final Map<TextStyle.Family, Typeface> own =
      new java.util.EnumMap<>(TextStyle.Family.class);
  private final Typeface fallbackMonospace = Typeface.bundled(BundledFont.DEJAVU_MONO);
  private final List<Typeface> fallbacks = new ArrayList<>();
  private final FopResources files;
  private final Reporter reporter;
  private final Set<Integer> missing = new HashSet<>();
  private final Set<Typeface> users = new HashSet<>();
  private boolean needsShaping;
  private boolean hasUnjoined;

  /** Text in one font family. */
  record Run(String family, String text) {}

  Fonts(List<Path> userFonts, Workspace workspace, FopResources files, Reporter reporter) {
    this.files = files;
    this.reporter = reporter;
    own.put(TextStyle.Family.SERIF, Typeface.bundled(BundledFont.LIBERATION_SERIF, "serif", "any"));
    own.put(
        TextStyle.Family.SANS_SERIF, Typeface.bundled(BundledFont.LIBERATION_SANS, "sans-serif"));
    own.put(TextStyle.Family.MONOSPACE, Typeface.bundled(BundledFont.LIBERATION_MONO, "monospace"));
    userFonts.forEach(file -> addUserFont(file, workspace));
    users.addAll(fallbacks);
    fallbacks.add(Typeface.bundled(BundledFont.DEJAVU_SERIF));
    fallbacks.add(Typeface.bundled(BundledFont.DEJAVU_SANS));
    // The regular font has scripts that the others lack.
    fallbacks.add(Typeface.regular(BundledFont.DEJAVU_SANS));
  }

  /** Returns whether any text so far must be reordered or shaped, which slows all of it. */
  boolean needsShaping() {
    return needsShaping;
  }

  Configuration configuration() {
    String fonts =
        Stream.of(own.values(), List.of(fallbackMonospace), fallbacks)
            .flatMap(Collection::stream)
            .map(typeface -> typeface.configuration(files))
            .collect(Collectors.joining());
    String xml =
        "<fop><renderers><renderer mime='application/pdf'><fonts>"
            + fonts
            + "</fonts></renderer></renderers></fop>";
    try {
      return new DefaultConfigurationBuilder().build(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    } catch (ConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  String familyOf(TextStyle style) {
    return typefaceOf(style).name();
  }

  /** Splits text by family. A character that no font has is replaced, with a warning. */
  List<Run> runs(String text, TextStyle style, Range range) {
    Typeface first = typefaceOf(style);
    List<Run> runs = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    Typeface current = first;
    String composed = NormalForm.of(text);
    for (int i = 0; i < composed.length(); i += Character.charCount(composed.codePointAt(i))) {
      int c = composed.codePointAt(i);
      Typeface typeface = isInEveryFont(c) ? first : find(c, style);
      if (typeface == null && isInvisible(c)) {
        continue;
      } else if (typeface == null) {
        warnOfMissing(c, range);
        c = REPLACEMENT;
        typeface = fallbacks.get(fallbacks.size() - 1);
      }
      if (!typeface.equals(current)) {
        runs.add(new Run(current.name(), run.toString()));
        run.setLength(0);
        current = typeface;
      }
      needsShaping |= isShaped(c);
      warnIfUnjoined(c, typeface, range);
      run.appendCodePoint(c);
    }
    runs.add(new Run(current.name(), run.toString()));
    runs.removeIf(one -> one.text.isEmpty());
    return runs;
  }

  private Typeface typefaceOf(TextStyle style) {
    return Objects.requireNonNull(own.get(style.family().orElse(TextStyle.Family.SERIF)));
  }

  private @Nullable Typeface find(int character, TextStyle style) {
    int face = Typeface.faceOf(style);
    if (typefaceOf(style).has(character, face)) {
      return typefaceOf(style);
    } else if (style.has(Effect.MONOSPACE) && fallbackMonospace.has(character, face)) {
      return fallbackMonospace;
    }
    return fallbacks.stream()
        .filter(fallback -> fallback.has(character, face))
        .findFirst()
        .orElse(null);
  }

  /** ASCII, and what FOP obeys but does not print. */
  private static boolean isInEveryFont(int character) {
    return character < 0x7F || character == WordBreaker.BREAK || character == Hyphenation.JOINER;
  }

  private static boolean isInvisible(int character) {
    return Character.getType(character) == Character.FORMAT
        || (character >= 0xFE00 && character <= 0xFE0F);
  }

  /** Combining marks, and the scripts from Hebrew to Myanmar. */
  private static boolean isShaped(int character) {
    return (character >= 0x300 && character < 0x370) || (character >= 0x590 && character < 0x10A0);
  }

  /** FOP cannot shape Arabic with DejaVu. */
  private void warnIfUnjoined(int character, Typeface typeface, Range range) {
    if (needsShaping
        && !hasUnjoined
        && !users.contains(typeface)
        && Character.UnicodeScript.of(character) == Character.UnicodeScript.ARABIC) {
      hasUnjoined = true;
      reporter.report(
          Diagnostic.of(
              Code.MISSING_GLYPH,
              "the built-in fonts print Arabic letters unjoined, here and later",
              "name a font such as Noto Naskh Arabic under fonts in markup.toml",
              range));
    }
  }

  private void warnOfMissing(int character, Range range) {
    if (missing.add(character)) {
      reporter.reportCharacter(
          Diagnostic.of(
              Code.MISSING_GLYPH,
              "no font has "
                  + Messages.character(character)
                  + ", so it is printed as U+FFFD, here and later",
              "name a TrueType font that has it under fonts in markup.toml",
              range),
          Character.toChars(character)[0]);
    }
  }

  private void addUserFont(Path file, Workspace workspace) {
    try {
      fallbacks.add(Typeface.of("user-" + fallbacks.size() + "-", workspace.readAllBytes(file)));
    } catch (IOException e) {
      reporter.report(
          Diagnostic.of(
              Code.BAD_FONT,
              "cannot use this font: " + Messages.reason(e, "no such file"),
              "name a .ttf file instead",
              Range.ofFile(file.toString())));
    }
  }
}
