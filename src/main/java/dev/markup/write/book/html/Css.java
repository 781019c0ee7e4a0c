package dev.markup.write.book.html;

import dev.markup.book.Alignment;
import dev.markup.book.Attributes;
import dev.markup.book.Book;
import dev.markup.book.Extent;
import dev.markup.book.Look;
import dev.markup.book.Style;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Resources;
import dev.markup.options.ReadOptions;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.text.Colors;
import dev.markup.tree.Range;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives styles as CSS. */
public final class Css {
  /** How far a colour is mixed with white on a dark page, if it is dark itself. */
  private static final double LIGHTENING = 0.55;

  private static final double DARK = 128;

  private Css() {}

  /**
   * Returns a book's style sheet: the built-in rules, then the logical tags', then the user's.
   *
   * @param isPage whether it is for a browser. A reading system chooses the type and colours itself
   */
  public static String of(Book book, boolean isPage, Reporter reporter) {
    StringBuilder css = new StringBuilder(Resources.text(Css.class, "text.css"));
    css.append(isPage ? Resources.text(Css.class, "page.css") : "");
    for (Style style : book.styles()) {
      Look look = style.look();
      String selector = "." + escaped(className(style));
      if (!look.isEmpty()) {
        css.append(selector).append(" { ").append(declarations(look)).append(" }\n");
      }
      if (isPage && isDark(look.colour())) {
        css.append(
            "@media screen and (prefers-color-scheme: dark) { %s { color: %s } }\n"
                .formatted(selector, lightened(look.colour())));
      }
    }
    for (Path sheet : book.options().styleSheets()) {
      css.append(read(sheet, reporter));
    }
    return css.toString();
  }

  /** Returns attributes with the class of a logical tag, or the declarations of another look. */
  static Attributes styled(Attributes attributes, Style style) {
    if (style.isNamed()) {
      return attributes.withClass(className(style));
    }
    Attributes styled = declared(attributes, declarations(style.look()));
    return style.look().has(Look.Effect.SPOILER) ? styled.withClass("markup-spoiler") : styled;
  }

  static Attributes aligned(Attributes attributes, Alignment alignment) {
    return alignment == Alignment.INHERITED
        ? attributes
        : declared(attributes, "text-align: " + alignment.word());
  }

  static Attributes declared(Attributes attributes, String declarations) {
    String others = attributes.html().get("style");
    return declarations.isEmpty()
        ? attributes
        : attributes.with("style", others == null ? declarations : declarations + "; " + others);
  }

  private static String declarations(Look look) {
    List<String> all = new ArrayList<>();
    for (Look.Effect effect : look.effects()) {
      all.add(
          switch (effect) {
            case BOLD -> "font-weight: bold";
            case ITALIC -> "font-style: italic";
            case MONOSPACE -> "font-family: monospace, monospace";
            case SMALL_CAPS -> "font-variant: small-caps";
            case UNDERLINE ->
                look.has(Look.Effect.STRIKETHROUGH) ? "" : "text-decoration: underline";
            case STRIKETHROUGH ->
                "text-decoration: line-through"
                    + (look.has(Look.Effect.UNDERLINE) ? " underline" : "");
            case SUBSCRIPT -> "vertical-align: sub";
            case SUPERSCRIPT -> "vertical-align: super";
            case SPOILER -> "";
          });
    }
    Extent size = look.size();
    all.add(look.colour().isEmpty() ? "" : "color: " + look.colour());
    all.add(
        size == null
            ? ""
            : "font-size: " + Extent.decimal(size.amount()) + (size.isRelative() ? "em" : "pt"));
    all.add(look.font().isEmpty() ? "" : "font-family: '" + look.font() + "'");
    all.removeIf(String::isEmpty);
    return String.join("; ", all);
  }

  private static String className(Style style) {
    return style.name().replaceAll("[\\s\\p{C}]", "-");
  }

  private static String escaped(String name) {
    return Pattern.compile("^[^A-Za-z_]|[^\\w-]")
        .matcher(name)
        .replaceAll(odd -> "\\\\" + Integer.toHexString(odd.group().codePointAt(0)) + " ");
  }

  private static boolean isDark(String colour) {
    int[] rgb = colour.isEmpty() ? new int[] {255, 255, 255} : Colors.channels(colour).toArray();
    return 0.3 * rgb[0] + 0.6 * rgb[1] + 0.1 * rgb[2] < DARK;
  }

  private static String lightened(String colour) {
    return Colors.channels(colour)
        .mapToObj(
            channel ->
                HexFormat.of().toHexDigits((byte) (channel + (int) ((255 - channel) * LIGHTENING))))
        .collect(Collectors.joining("", "#", ""));
  }

  private static String read(Path sheet, Reporter reporter) {
    try (InputStream bytes = Files.newInputStream(sheet)) {
      return WholeText.read(sheet.toString(), bytes, ReadOptions.defaults(), reporter::report)
          .map(text -> String.join("\n", text.lines()) + "\n")
          .orElse("");
    } catch (IOException e) {
      reporter.report(
          Diagnostic.of(
              Code.CANNOT_READ,
              "cannot read it: " + Messages.reason(e, "no such file"),
              "",
              Range.ofFile(sheet.toString())));
      return "";
    }
  }
}
