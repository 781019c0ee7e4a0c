package dev.markup.write.book.pdf;

import dev.markup.book.model.Book;
import dev.markup.book.style.BundledFont;
import dev.markup.book.style.TextStyle;
import dev.markup.book.theme.TypefaceSpec;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Workspace;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import dev.markup.write.book.pdf.fop.FopResources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The typefaces of a book, in the order in which they are asked for a character. */
final class Typefaces {
  private static final int FIRST_EMOJI = 0x1F000;

  /** Each copy of a font is read anew. A writer's own may be large, so it counts ten times. */
  private static final int MAX_COPY_COST = 120;

  private static final Map<TextStyle.Family, BundledFont> CLASSIC =
      new EnumMap<>(
          Map.of(
              TextStyle.Family.SERIF,
              BundledFont.LIBERATION_SERIF,
              TextStyle.Family.SANS_SERIF,
              BundledFont.LIBERATION_SANS,
              TextStyle.Family.MONOSPACE,
              BundledFont.LIBERATION_MONO));

  private final Map<TextStyle.Family, List<Typeface>> byFamily =
      new EnumMap<>(TextStyle.Family.class);
  private final Map<BundledFont, Typeface> bundled = new EnumMap<>(BundledFont.class);
  private final Map<List<Object>, Typeface> copies = new LinkedHashMap<>();
  private int copyCost;
  private boolean mapsAllText = true;
  private final Typeface emoji = Typeface.regular("emoji", BundledFont.NOTO_EMOJI);
  // The regular font has scripts that the others lack.
  private final Typeface upright = Typeface.regular("upright", BundledFont.DEJAVU_SANS);

  Typefaces(Book book, Workspace workspace, Reporter reporter) {
    List<Typeface> users = new ArrayList<>();
    for (Path file : book.options().fonts()) {
      try {
        users.add(
            Typeface.of(
                List.of("user-" + users.size() + "-"),
                Collections.nCopies(4, workspace.readAllBytes(file))));
      } catch (IOException e) {
        reporter.report(unusable(e, Range.ofFile(file.toString())));
      }
    }
    Map<TextStyle.Family, Typeface> own = new EnumMap<>(TextStyle.Family.class);
    CLASSIC
        .keySet()
        .forEach(
            family ->
                own.put(
                    family, ofTheme(family, book.theme().typeface(family), workspace, reporter)));
    own.forEach(
        (family, first) -> {
          List<Typeface> all = new ArrayList<>(List.of(first));
          if (family == TextStyle.Family.MONOSPACE) {
            all.add(bundled(BundledFont.DEJAVU_MONO));
          }
          all.addAll(users);
          Stream.of(CLASSIC.get(family), BundledFont.DEJAVU_SERIF, BundledFont.DEJAVU_SANS)
              .map(this::bundled)
              .forEach(all::add);
          all.addAll(List.of(upright, emoji));
          byFamily.put(family, all);
        });
  }

  Typeface of(TextStyle style) {
    return candidates(style).get(0);
  }

  /** Returns the typeface that has a sign for what no other has. */
  Typeface lastResort() {
    return upright;
  }

  @Nullable Typeface find(int character, TextStyle style) {
    int face = Typeface.faceOf(style);
    for (Typeface typeface : candidates(style)) {
      if (character >= FIRST_EMOJI
          && !typeface.isWritersOwn()
          && !typeface.equals(of(style))
          && emoji.has(character, face)) {
        return emoji;
      }
      if (typeface.has(character, face)) {
        return typeface;
      }
    }
    return null;
  }

  /**
   * FOP maps a font's glyphs to the wrong text after a character outside Unicode's first plane, so
   * each such character gets a copy of the font.
   */
  Typeface isolate(int character, Typeface typeface) {
    List<Object> key = List.of(character, typeface);
    if (copies.containsKey(key)) {
      return copies.getOrDefault(key, typeface);
    }
    copyCost += mapsAllText ? typeface.isWritersOwn() ? 10 : 1 : 0;
    mapsAllText = copyCost <= MAX_COPY_COST;
    return mapsAllText
        ? copies.computeIfAbsent(key, any -> typeface.copy("copy-" + copies.size() + "-"))
        : typeface;
  }

  /** Returns whether all the text so far can be extracted as it was written. */
  boolean mapsAllText() {
    return mapsAllText;
  }

  /** SVG may name any of the bundled fonts. */
  String configuration(FopResources files) {
    return Stream.of(
            byFamily.values().stream().flatMap(List::stream),
            Stream.of(BundledFont.values()).map(this::bundled),
            copies.values().stream())
        .flatMap(Function.identity())
        .distinct()
        .map(typeface -> typeface.configuration(files))
        .collect(Collectors.joining());
  }

  private List<Typeface> candidates(TextStyle style) {
    return Objects.requireNonNull(byFamily.get(style.family().orElse(TextStyle.Family.SERIF)));
  }

  private Typeface bundled(BundledFont font) {
    return bundled.computeIfAbsent(font, any -> Typeface.bundled(font, List.of()));
  }

  private Typeface ofTheme(
      TextStyle.Family family, TypefaceSpec spec, Workspace workspace, Reporter reporter) {
    BundledFont classic = Objects.requireNonNull(CLASSIC.get(family));
    List<String> names =
        family == TextStyle.Family.SERIF
            ? List.of(classic.generic(), "any")
            : List.of(classic.generic());
    List<byte[]> files = spec.read(workspace, reporter);
    if (!files.isEmpty()) {
      try {
        return Typeface.of(names, files);
      } catch (IOException e) {
        reporter.report(unusable(e, spec.place()));
      }
    }
    BundledFont font = spec.bundled(reporter).orElse(classic);
    Typeface typeface = Typeface.bundled(font, names);
    bundled.putIfAbsent(font, typeface);
    return typeface;
  }

  private static Diagnostic unusable(IOException cause, Range place) {
    return Diagnostic.of(
        Code.BAD_FONT,
        "cannot use this font: " + Messages.reason(cause, "no such file"),
        "name a .ttf file instead",
        place);
  }
}
