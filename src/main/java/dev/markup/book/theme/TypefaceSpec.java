package dev.markup.book.theme;

import dev.markup.book.style.BundledFont;
import dev.markup.book.style.FontFiles;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Workspace;
import dev.markup.report.ClosestMatch;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A typeface that a theme asks for.
 *
 * @param files the writer's own regular, bold, italic and bold italic fonts, or none. A face that
 *     is not given repeats the nearest that is
 */
public record TypefaceSpec(String family, List<Path> files, Range place) {
  static TypefaceSpec of(ThemeLayer layer, String table, String inheritedFamily) {
    List<@Nullable String> given =
        ThemeKeys.FACES.stream()
            .<@Nullable String>map(face -> layer.values().get(table + face))
            .toList();
    Optional<String> first = given.stream().filter(Objects::nonNull).findFirst();
    List<Path> files = new ArrayList<>();
    for (int face = 0; first.isPresent() && face < given.size(); face++) {
      String own = given.get(face);
      files.add(
          own != null
              ? Path.of(own)
              : face == 0 ? Path.of(first.get()) : files.get(face == 3 ? 1 : 0));
    }
    Range place =
        layer.places().getOrDefault(table + (files.isEmpty() ? "family" : "regular"), Range.NONE);
    return new TypefaceSpec(inheritedFamily, files, place);
  }

  /** Returns the content of each of its files, or none, with an error, if one cannot be read. */
  public List<byte[]> read(Workspace workspace, Reporter reporter) {
    Map<Path, byte[]> contents = new HashMap<>();
    for (Path file : new LinkedHashSet<>(files)) {
      try {
        contents.put(file, workspace.readAllBytes(file));
        FontFiles.check(contents.get(file));
      } catch (IOException e) {
        reporter.report(
            Diagnostic.of(
                Code.BAD_FONT,
                "cannot use the font "
                    + Messages.quoted(file.toString())
                    + ": "
                    + Messages.reason(e, "no such file"),
                "name a .ttf file",
                place));
        return List.of();
      }
    }
    return files.stream().map(contents::get).toList();
  }

  /**
   * Returns the bundled font of that name, if it has no files. One that is not there is an error.
   */
  public Optional<BundledFont> bundled(Reporter reporter) {
    Optional<BundledFont> font = BundledFont.named(family.toLowerCase(Locale.ROOT));
    if (files.isEmpty() && font.isEmpty()) {
      List<String> known = Stream.of(BundledFont.values()).map(BundledFont::family).toList();
      reporter.report(
          Diagnostic.of(
              Code.BAD_FONT,
              "the typeface " + Messages.quoted(family) + " is not built in, and has no files",
              ClosestMatch.among(known, family, 3)
                  .map(Messages::suggestion)
                  .orElse(
                      "name its .ttf files as regular, bold, italic and bold-italic, or use one of "
                          + String.join(", ", known)),
              place));
    }
    return font.filter(any -> files.isEmpty());
  }
}
