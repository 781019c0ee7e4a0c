package dev.markup.write.book.html;

import dev.markup.book.model.Book;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Resources;
import dev.markup.io.Workspace;
import dev.markup.layout.Theme;
import dev.markup.options.ReadOptions;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.schema.Effect;
import dev.markup.schema.TagKind;
import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import dev.markup.text.Colors;
import dev.markup.tree.Range;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds a book's style sheet: the theme's rules, then the configured styles, then the user's. */
public final class StyleSheet {
  /** How far a dark colour is mixed with white on a dark page. */
  private static final double LIGHTENING = 0.55;

  private static final double DARK = 128;
  private static final Map<String, String> FILLED = new ConcurrentHashMap<>();

  private final Theme theme = new Theme("html");
  private final StringBuilder css = new StringBuilder();
  private final boolean isWebPage;

  private StyleSheet(boolean isWebPage) {
    this.isWebPage = isWebPage;
  }

  /**
   * Returns the style sheet.
   *
   * @param isWebPage whether it is for a browser. An e-book reader chooses fonts and colours itself
   */
  public static String of(Book book, boolean isWebPage, Workspace workspace, Reporter reporter) {
    StyleSheet sheet = new StyleSheet(isWebPage);
    sheet.addTemplate("text.css");
    if (isWebPage) {
      sheet.addTemplate("page.css");
    }
    if (book.metadata().isRightToLeft()) {
      sheet.addTemplate("right-to-left.css");
    }
    for (Style style : book.styles()) {
      sheet.addStyle(style);
    }
    for (Path file : book.options().styleSheets()) {
      sheet.css.append(read(file, workspace, reporter));
    }
    return sheet.css.toString();
  }

  private void addTemplate(String name) {
    css.append(
        FILLED.computeIfAbsent(name, any -> theme.fill(Resources.text(StyleSheet.class, name))));
  }

  private void addStyle(Style style) {
    if (style.text().isEmpty()) {
      return;
    }
    TextStyle text = style.text().within(defaultSize(style));
    String selector = "." + escaped(Css.className(style));
    css.append(selector).append(" { ").append(Css.declarations(text)).append(" }\n");
    if (text.hasAbsoluteSize() && Tags.of(style.tag()).kind() == TagKind.VERBATIM) {
      css.append(selector).append(" code { font-size: 1em }\n");
    }
    if (isWebPage && isDark(text.color())) {
      css.append(
          "@media screen and (prefers-color-scheme: dark) { %s { color: %s } }\n"
              .formatted(selector, lightened(text.color())));
    }
  }

  /** A class replaces its element's font size, so a relative size must include the theme's. */
  private TextStyle defaultSize(Style style) {
    TagSpec spec = Tags.of(style.tag());
    String key = "";
    if (spec.kind() == TagKind.HEADING) {
      key = Theme.headingSizeKey(spec.level());
    } else if (spec.effect() == Effect.MONOSPACE) {
      key = "code.size";
    } else if (spec.effect() == Effect.SUBSCRIPT || spec.effect() == Effect.SUPERSCRIPT) {
      key = "script.size";
    }
    return key.isEmpty() || style.text().size() == null
        ? TextStyle.NONE
        : TextStyle.ofScale(theme.number(key));
  }

  private static String escaped(String name) {
    return Pattern.compile("^[^A-Za-z_]|[^\\w-]")
        .matcher(name)
        .replaceAll(odd -> "\\\\" + Integer.toHexString(odd.group().codePointAt(0)) + " ");
  }

  private static boolean isDark(String color) {
    int[] rgb = color.isEmpty() ? new int[] {255, 255, 255} : Colors.channels(color).toArray();
    return 0.3 * rgb[0] + 0.6 * rgb[1] + 0.1 * rgb[2] < DARK;
  }

  private static String lightened(String color) {
    return Colors.channels(color)
        .mapToObj(
            channel ->
                HexFormat.of().toHexDigits((byte) (channel + (int) ((255 - channel) * LIGHTENING))))
        .collect(Collectors.joining("", "#", ""));
  }

  private static String read(Path file, Workspace workspace, Reporter reporter) {
    try (InputStream bytes = workspace.open(file)) {
      return WholeText.read(file.toString(), bytes, ReadOptions.defaults(), reporter::report)
          .map(text -> String.join("\n", text.lines()) + "\n")
          .orElse("");
    } catch (IOException e) {
      reporter.report(
          Diagnostic.of(
              Code.CANNOT_READ,
              "cannot read it: " + Messages.reason(e, "no such file"),
              "",
              Range.ofFile(file.toString())));
      return "";
    }
  }
}
