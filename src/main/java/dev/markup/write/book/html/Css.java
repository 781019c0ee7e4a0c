package dev.markup.write.book.html;

import dev.markup.book.model.Attributes;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.Length;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import java.util.ArrayList;
import java.util.List;

/** Converts styles to classes and CSS declarations. */
final class Css {

  private Css() {}

  /** Returns attributes with the class of a logical tag, or the declarations of a direct style. */
  static Attributes styled(Attributes attributes, Style style) {
    if (style.isNamed()) {
      return attributes.withClass(className(style));
    }
    Attributes styled = declared(attributes, declarations(style.text()));
    return style.text().has(Effect.SPOILER) ? styled.withClass("markup-spoiler") : styled;
  }

  /** Untrusted text has no {@code style}, which the policy of a host's page may forbid. */
  static Attributes aligned(Attributes attributes, Alignment alignment, boolean isUntrusted) {
    if (alignment == Alignment.INHERITED) {
      return attributes;
    }
    return isUntrusted
        ? attributes.with("align", alignment.keyword())
        : declared(attributes, "text-align: " + alignment.keyword());
  }

  static Attributes declared(Attributes attributes, String declarations) {
    String others = attributes.html().get("style");
    return declarations.isEmpty()
        ? attributes
        : attributes.with("style", others == null ? declarations : declarations + "; " + others);
  }

  static String declarations(TextStyle text) {
    List<String> all = new ArrayList<>();
    for (Effect effect : text.effects()) {
      all.add(
          switch (effect) {
            case BOLD -> "font-weight: bold";
            case ITALIC -> "font-style: italic";
            case MONOSPACE -> "font-family: monospace, monospace";
            case SMALL_CAPS -> "font-variant: small-caps";
            case UNDERLINE -> text.has(Effect.STRIKETHROUGH) ? "" : "text-decoration: underline";
            case STRIKETHROUGH ->
                "text-decoration: line-through" + (text.has(Effect.UNDERLINE) ? " underline" : "");
            case SUBSCRIPT -> "vertical-align: sub";
            case SUPERSCRIPT -> "vertical-align: super";
            case SPOILER -> "";
          });
    }
    Length size = text.size();
    all.add(text.color().isEmpty() ? "" : "color: " + text.color());
    all.add(
        size == null
            ? ""
            : "font-size: " + Length.decimal(size.amount()) + (size.isRelative() ? "em" : "pt"));
    all.add(text.font().isEmpty() ? "" : "font-family: '" + text.font() + "'");
    all.removeIf(String::isEmpty);
    return String.join("; ", all);
  }

  static String className(Style style) {
    return style.name().replaceAll("[\\s\\p{C}]", "-");
  }

  static String length(Length length) {
    return switch (length.unit()) {
      case POINTS -> Length.decimal(length.amount()) + "pt";
      case EMS -> Length.decimal(length.amount()) + "em";
      case SHARE -> Length.decimal(length.amount() * 100) + "%";
    };
  }
}
