package dev.markup.book.style;

import dev.markup.schema.Effect;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The appearance of text.
 *
 * @param color {@code #rrggbb}, or empty
 * @param font the name of a family, made of letters, digits, spaces and hyphens, or empty
 */
public record TextStyle(Set<Effect> effects, String color, @Nullable Length size, String font) {

  public static final TextStyle NONE = of();

  public static final String FONT_NAME = "[\\p{L}\\p{N} -]{1,60}";

  private static final double MIN_SIZE = 2;
  private static final double MAX_SIZE = 60;

  /** The generic font families, which every format has. */
  public enum Family {
    SERIF,
    SANS_SERIF,
    MONOSPACE
  }

  /** Keeps the effects in a fixed order, so that output is reproducible. */
  public TextStyle {
    Set<Effect> ordered = EnumSet.noneOf(Effect.class);
    ordered.addAll(effects);
    effects = Collections.unmodifiableSet(ordered);
  }

  public static TextStyle ofColor(String color) {
    return new TextStyle(Set.of(), color, null, "");
  }

  public static TextStyle ofScale(double factor) {
    return new TextStyle(Set.of(), "", new Length(factor, Length.Unit.EMS), "");
  }

  public static TextStyle of(Effect... effects) {
    return new TextStyle(Set.of(effects), "", null, "");
  }

  public boolean hasAbsoluteSize() {
    return size != null && !size.isRelative();
  }

  public boolean isEmpty() {
    return effects.isEmpty() && color.isEmpty() && size == null && font.isEmpty();
  }

  public boolean has(Effect effect) {
    return effects.contains(effect);
  }

  /** Returns whether it raises or lowers text. */
  public boolean isShifted() {
    return has(Effect.SUBSCRIPT) || has(Effect.SUPERSCRIPT);
  }

  /** Returns the generic family, if the effects or the name of the font imply one. */
  public Optional<Family> family() {
    String name = font.toLowerCase(Locale.ROOT);
    if (has(Effect.MONOSPACE) || name.contains("mono") || name.contains("courier")) {
      return Optional.of(Family.MONOSPACE);
    } else if (name.contains("sans") || name.equals("arial") || name.equals("helvetica")) {
      return Optional.of(Family.SANS_SERIF);
    }
    return name.contains("serif") || name.startsWith("times")
        ? Optional.of(Family.SERIF)
        : Optional.empty();
  }

  public TextStyle atSize(double points) {
    return new TextStyle(effects, color, new Length(points, Length.Unit.POINTS), font);
  }

  /** Returns the font size on a page, given the inherited size. */
  public double points(double around) {
    return size == null ? around : Math.max(MIN_SIZE, Math.min(size.points(around), MAX_SIZE));
  }

  /** Returns this style with what it inherits from another. */
  public TextStyle within(TextStyle outer) {
    Set<Effect> both = new HashSet<>(effects);
    both.addAll(outer.effects);
    Length combined = size == null ? outer.size : size;
    if (size != null && size.isRelative() && outer.size != null) {
      combined = new Length(size.amount() * outer.size.amount(), outer.size.unit());
    }
    return new TextStyle(
        both, color.isEmpty() ? outer.color : color, combined, font.isEmpty() ? outer.font : font);
  }
}
