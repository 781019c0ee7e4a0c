package dev.markup.write.book.latex;

import dev.markup.book.style.BundledFont;
import dev.markup.book.style.Length;
import dev.markup.book.style.TextStyle;
import dev.markup.book.theme.Theme;
import dev.markup.book.theme.TypefaceSpec;
import dev.markup.io.Resources;
import dev.markup.io.Workspace;
import dev.markup.layout.Page;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;

/**
 * The part of the preamble that a theme gives: its fonts, and the definitions of {@code theme.tex}.
 */
final class TexTheme {
  private static final List<String> FACES =
      List.of("UprightFont", "BoldFont", "ItalicFont", "BoldItalicFont");

  private final Page page;
  private final Theme theme;

  private final Companions files;
  private final Workspace workspace;
  private final Reporter reporter;

  TexTheme(Page page, Companions files, Workspace workspace, Reporter reporter) {
    this.files = files;
    this.workspace = workspace;
    this.reporter = reporter;
    this.page = page;
    this.theme = page.theme();
  }

  String definitions() {
    return Theme.fill(Resources.text(TexTheme.class, "theme.tex"), this::valueOf);
  }

  /**
   * Copies the theme's fonts beside the document, and returns the commands that use them where they
   * are found.
   */
  String fonts() {
    StringBuilder tex = new StringBuilder();
    for (TextStyle.Family family :
        theme.isDesigned() && files.isPossible()
            ? TextStyle.Family.values()
            : new TextStyle.Family[0]) {
      List<byte[]> faces = facesOf(theme.typeface(family));
      String name =
          switch (family) {
            case SERIF -> "main";
            case SANS_SERIF -> "sans";
            case MONOSPACE -> "mono";
          };
      List<String> paths =
          IntStream.range(0, faces.size())
              .mapToObj(
                  face ->
                      files.add(
                          "fonts/" + name + "-" + faces.indexOf(faces.get(face)) + ".ttf",
                          () -> faces.get(face)))
              .toList();
      if (!paths.isEmpty()) {
        String options =
            IntStream.range(1, paths.size())
                .mapToObj(face -> FACES.get(face) + "=" + FilenameUtils.getName(paths.get(face)))
                .collect(Collectors.joining(", "));
        tex.append(
            "  \\IfFileExists{%1$s}{\\set%2$sfont{%3$s}[Path=./%4$s,%5$s\n    %6$s]}{}\n"
                .formatted(
                    paths.get(0),
                    name,
                    FilenameUtils.getName(paths.get(0)),
                    FilenameUtils.getPath(paths.get(0)),
                    family == TextStyle.Family.MONOSPACE ? " Contextuals=AlternateOff," : "",
                    options));
      }
    }
    return tex.isEmpty() ? "" : "\\ifPDFTeX\\else\n" + tex + "\\fi\n";
  }

  /**
   * Copies the writer's other fonts and the emoji, and returns the commands that make LuaTeX fall
   * back on them.
   */
  String fallbacks(List<Path> own) {
    if (!theme.isDesigned() || !files.isPossible()) {
      return "";
    }
    List<byte[]> fonts = new ArrayList<>();
    own.forEach(
        file ->
            fonts.addAll(
                new TypefaceSpec("", List.of(file), Range.ofFile(file.toString()))
                    .read(workspace, reporter)));
    fonts.add(BundledFont.NOTO_EMOJI.read(0));
    String paths =
        IntStream.range(0, fonts.size())
            .mapToObj(
                i ->
                    "\"[./"
                        + files.add("fonts/other-" + i + ".ttf", () -> fonts.get(i))
                        + "]:mode=node;\"")
            .collect(Collectors.joining(", "));
    return """
     \\ifLuaTeX\\IfFontExistsTF{DejaVu Sans}{
       \\directlua{luaotfload.add_fallback("more", {%s,
         "DejaVu Serif:mode=node;", "DejaVu Sans:mode=node;"})}
       \\defaultfontfeatures{RawFeature={fallback=more}}}{}\\fi
     """
        .formatted(paths);
  }

  private List<byte[]> facesOf(TypefaceSpec typeface) {
    Optional<BundledFont> bundled = typeface.bundled(reporter).filter(BundledFont::isPresent);
    return bundled.isEmpty()
        ? typeface.read(workspace, reporter)
        : IntStream.range(0, FACES.size()).mapToObj(bundled.get()::read).toList();
  }

  private String valueOf(String key) {
    if (key.equals("size")) {
      return Length.decimal(page.fontSize());
    }
    if (key.endsWith("style")) {
      return TexStyles.switches(theme.style(key)) + "\\relax ";
    }
    if (key.matches(".*(rule|color|background)")) {
      return TexStyles.hex(theme.color(key));
    }
    if (key.endsWith("align")) {
      return TexStyles.alignment(theme.alignment(key));
    }
    return theme.value(key);
  }
}
