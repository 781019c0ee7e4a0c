package dev.markup.write.book.latex;

import dev.markup.book.style.BundledFont;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import dev.markup.book.style.Length;
import java.util.List;
import java.util.Optional;
import dev.markup.layout.Page;
import dev.markup.report.Reporter;
import dev.markup.io.Resources;
import dev.markup.book.style.TextStyle;
import dev.markup.book.theme.Theme;
import dev.markup.book.theme.TypefaceSpec;
import dev.markup.io.Workspace;
/** The part of the preamble that a theme gives: its fonts, and the definitions of {@code theme.tex}. */
final class TexTheme {
  private static final List<String> FACES = List.of("UprightFont", "BoldFont", "ItalicFont", "BoldItalicFont");

  private final Page page;
  private final Theme theme;

  TexTheme(Page page) { this.page = page; this.theme = page.theme(); }

  String definitions() { return Theme.fill(Resources.text(TexTheme.class, "theme.tex"), this::valueOf); }

  /** Copies the theme's fonts beside the document, and returns the commands that use them where they are found. */
  String fonts(Companions files, Workspace workspace, Reporter reporter) {
    StringBuilder tex = new StringBuilder();
    for (TextStyle.Family family : theme.isDesigned() && files.isPossible() ? TextStyle.Family.values() : new TextStyle.Family[0]) {
      List<byte[]> faces = facesOf(theme.typeface(family), workspace, reporter);
      String name = switch (family) { case SERIF -> "main"; case SANS_SERIF -> "sans"; case MONOSPACE -> "mono"; };
      List<String> paths = IntStream.range(0, faces.size()).mapToObj(face -> files.add("fonts/" + name + "-" + faces.indexOf(faces.get(face)) + ".ttf", () -> faces.get(face))).toList();
      if (!paths.isEmpty()) {
        String options = IntStream.range(1, paths.size()).mapToObj(face -> FACES.get(face) + "=" + paths.get(face)).collect(Collectors.joining(", "));
        tex.append("  \\IfFileExists{%1$s}{\\set%2$sfont{%1$s}[Path=./,%3$s\n    %4$s]}{}\n".formatted(paths.get(0), name, family == TextStyle.Family.MONOSPACE ? " Contextuals=AlternateOff," : "", options));
      }
    }
    return tex.isEmpty() ? "" : "\\ifPDFTeX\\else\n" + tex + "\\fi\n";
  }

  private static List<byte[]> facesOf(TypefaceSpec typeface, Workspace workspace, Reporter reporter) {
    Optional<BundledFont> bundled = typeface.bundled(reporter).filter(BundledFont::isPresent);
    return bundled.isEmpty() ? typeface.read(workspace, reporter) : IntStream.range(0, FACES.size()).mapToObj(bundled.get()::read).toList();
  }

  private String valueOf(String key) {
    if (key.equals("size")) { return Length.decimal(page.fontSize()); }
    if (key.endsWith("style")) { return TexStyles.switches(theme.style(key)) + "\\relax "; }
    if (key.endsWith("rule")) { return TexStyles.hex(theme.color(key)); }
    if (key.endsWith("align")) { return TexStyles.alignment(theme.alignment(key)); }
    return theme.value(key);
  }
}
