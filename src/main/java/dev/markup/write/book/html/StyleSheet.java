package dev.markup.write.book.html;

import dev.markup.book.model.Book;
import dev.markup.book.model.CodeLine;
import dev.markup.book.style.Frame;
import dev.markup.book.style.Length;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.book.theme.Theme;
import dev.markup.book.theme.TypefaceSpec;
import dev.markup.io.Resources;
import dev.markup.io.Workspace;
import dev.markup.read.WholeText;
import dev.markup.report.Reporter;
import dev.markup.schema.Effect;
import dev.markup.schema.TagKind;
import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Builds a book's style sheet: the theme's rules, then the configured styles, then the user's. */
public final class StyleSheet {

  private static final Map<String, String> TEMPLATES = new ConcurrentHashMap<>();
  private static final String WHEN_DARK =
      "@media screen and (prefers-color-scheme: dark) { %s { color: %s } }\n";

  private final Theme theme;
  private final StringBuilder css = new StringBuilder();
  private final boolean isWebPage;
  private final boolean isRightToLeft;

  private StyleSheet(Theme theme, boolean isWebPage, boolean isRightToLeft) {
    this.isRightToLeft = isRightToLeft;
    this.theme = theme;
    this.isWebPage = isWebPage;
  }

  /**
   * Returns the style sheet. That of an EPUB leaves the main font and the colours of the page to
   * the reader.
   */
  public static String of(Book book, PageContext context, Workspace workspace, Reporter reporter) {
    StyleSheet sheet =
        new StyleSheet(book.theme(), !context.isEpub(), book.metadata().isRightToLeft());
    sheet.addTemplate("text.css");
    if (sheet.isWebPage) {
      sheet.addTemplate("page.css");
    }
    if (!book.isClassic()) {
      sheet.addTemplate("theme.css");
      sheet.addTemplate(sheet.isWebPage ? "theme-page.css" : "theme-epub.css");
      sheet.addFonts(context, workspace, reporter);
      CodeLine.Kind.styled().forEach(sheet::addToken);
    }
    if (book.metadata().isRightToLeft()) {
      sheet.addTemplate("right-to-left.css");
    }
    for (Style style : book.styles()) {
      sheet.addStyle(style);
      sheet.addFrame(style);
    }
    for (Path file : book.options().styleSheets()) {
      WholeText.read(file, workspace, reporter)
          .ifPresent(text -> sheet.css.append(text.text()).append('\n'));
    }
    return sheet.css.toString();
  }

  private void addTemplate(String name) {
    css.append(
        Theme.fill(
            TEMPLATES.computeIfAbsent(name, any -> Resources.text(StyleSheet.class, name)),
            this::valueOf));
  }

  /**
   * Returns a key's value in CSS. After a colour's key, {@code |dark} or {@code |tint} adapts it.
   */
  private String valueOf(String expression) {
    String key = expression.replaceFirst("\\|.*", "");
    String value = mirrored(key, theme.value(key));
    if (key.endsWith("style")) {
      return declarationsOf(theme.style(key));
    }

    if (key.endsWith("rule")) {
      return value.equals("none") ? value : "1px solid " + value;
    }
    if (key.endsWith(".family")) {
      return '"' + value + '"';
    }
    if (expression.endsWith("|dark")) {
      return value.equals("none")
          ? "inherit"
          : CssColors.isDark(value) ? CssColors.lightened(value) : value;
    }
    if (value.equals("none")) {
      return key.endsWith("color") ? "inherit" : value;
    }
    return expression.endsWith("|tint") ? CssColors.tint(value) : value;
  }

  /**
   * Every property is stated, since a browser makes headings bold. An EPUB's text has no colour,
   * which a dark page would hide.
   */
  private String declarationsOf(TextStyle style) {
    TextStyle.Family family = style.family().orElse(null);
    String font = family == null ? "" : "font-family: " + fontsOf(family) + "; ";
    return font
        + "font-weight: "
        + (style.has(Effect.BOLD) ? "bold" : "normal")
        + "; font-style: "
        + (style.has(Effect.ITALIC) ? "italic" : "normal")
        + (style.has(Effect.SMALL_CAPS) ? "; font-variant: small-caps" : "")
        + (style.color().isEmpty() || !isWebPage ? "" : "; color: " + style.color());
  }

  private String mirrored(String key, String value) {
    return isRightToLeft && key.endsWith(".align") && value.equals("left") ? "right" : value;
  }

  private String fontsOf(TextStyle.Family family) {
    return '"'
        + theme.typeface(family).family()
        + "\", "
        + switch (family) {
          case SERIF -> "Charter, \"Iowan Old Style\", Georgia, \"Liberation Serif\", serif";
          case SANS_SERIF -> "\"Segoe UI\", Helvetica, \"Liberation Sans\", sans-serif";
          case MONOSPACE -> "ui-monospace, Menlo, Consolas, \"Liberation Mono\", monospace";
        };
  }

  /** Only the writer's own fonts are embedded. */
  private void addFonts(PageContext context, Workspace workspace, Reporter reporter) {
    for (TextStyle.Family family : TextStyle.Family.values()) {
      TypefaceSpec typeface = theme.typeface(family);
      List<byte[]> faces = typeface.read(workspace, reporter);
      for (int face = 0; face < faces.size(); face++) {
        if (faces.indexOf(faces.get(face)) == face) {
          css.append(
              "@font-face { font-family: \"%s\"; font-weight: %s; font-style: %s; src: url(%s) }\n"
                  .formatted(
                      typeface.family(),
                      face % 2 == 0 ? "normal" : "bold",
                      face < 2 ? "normal" : "italic",
                      context.urlOfFont(
                          family.name().toLowerCase(Locale.ROOT) + "-" + face, faces.get(face))));
        }
      }
      if (family == TextStyle.Family.MONOSPACE
          || (family == TextStyle.Family.SERIF && (isWebPage || !faces.isEmpty()))) {
        css.append(family == TextStyle.Family.SERIF ? "body" : "code")
            .append(" { font-family: ")
            .append(fontsOf(family))
            .append(" }\n");
      }
    }
  }

  private void addToken(CodeLine.Kind kind) {
    TextStyle style = kind.styleIn(theme);
    String selector = ".markup-token-" + kind.keyword();
    css.append(style.isEmpty() ? "" : selector + " { " + Css.declarations(style) + " }\n");
    if (CssColors.isDark(style.color())) {
      css.append(WHEN_DARK.formatted(selector, CssColors.brightened(style.color())));
    }
  }

  private void addFrame(Style style) {
    Frame frame = style.frame();
    String selector = "div." + escaped(Css.className(style));
    Length indent = frame.indent();
    if (frame.isVisible()) {
      css.append(
          "%s { padding: %sem %sem }\n"
              .formatted(
                  selector,
                  Length.decimal(theme.number("box.padding") * 0.8),
                  theme.value("box.padding")));
    }
    if (!frame.background().isEmpty()) {
      css.append("%s { background: %s }\n".formatted(selector, CssColors.tint(frame.background())));
    }
    if (!frame.border().isEmpty()) {
      css.append("%s { border-left: 3px solid %s }\n".formatted(selector, frame.border()));
      if (isWebPage && theme.color("box.title-color").isEmpty()) {
        css.append("%s > .markup-box-title { color: %s }\n".formatted(selector, frame.border()));
        css.append(
            WHEN_DARK.formatted(
                selector + " > .markup-box-title", CssColors.lightened(frame.border())));
      }
    }
    if (indent != null) {
      css.append("%s { margin-left: %s }\n".formatted(selector, Css.length(indent)));
    }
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
    if (isWebPage && CssColors.isDark(text.color())) {
      css.append(WHEN_DARK.formatted(selector, CssColors.lightened(text.color())));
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
}
