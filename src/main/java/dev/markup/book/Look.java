package dev.markup.book;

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
 * @param colour {@code #rrggbb}, or empty
 * @param font the name of a family, made of letters, digits, spaces and hyphens, or empty
 */
public record Look(Set<Effect> effects, String colour, @Nullable Extent size, String font) {
  /** The look that changes nothing. */
  public static final Look NONE = of();

  /** The look of a link on a page. */
  public static final Look LINK = new Look(Set.of(), "#1a4f8b", null, "");

  /** The colour of a spoiler on a page, and of the bar behind it. Selecting it shows it. */
  public static final String SPOILER_COLOUR = "#777777";

  /** The width of a character of monospaced type, in ems. */
  public static final double MONOSPACE_WIDTH = 0.601;

  /** Monospaced type looks large beside other type, so in a line it is this much smaller. */
  public static final double CODE_SIZE = 0.86;

  private static final double SMALLEST_TYPE = 2;
  private static final double LARGEST_TYPE = 60;

  /** What is either on or off. */
  public enum Effect {
    BOLD,
    ITALIC,
    MONOSPACE,
    SMALL_CAPS,
    UNDERLINE,
    STRIKETHROUGH,
    SUBSCRIPT,
    SUPERSCRIPT,
    SPOILER
  }

  /** The kinds of type that every format has. */
  public enum Family {
    SERIF,
    SANS_SERIF,
    MONOSPACE
  }

  /** Keeps the effects in a fixed order, so that output repeats. */
  public Look {
    Set<Effect> ordered = EnumSet.noneOf(Effect.class);
    ordered.addAll(effects);
    effects = Collections.unmodifiableSet(ordered);
  }

  /** Returns a look of effects alone. */
  public static Look of(Effect... effects) {
    return new Look(Set.of(effects), "", null, "");
  }

  /** Returns whether it changes nothing. */
  public boolean isEmpty() {
    return effects.isEmpty() && colour.isEmpty() && size == null && font.isEmpty();
  }

  /** Returns whether an effect is on. */
  public boolean has(Effect effect) {
    return effects.contains(effect);
  }

  /** Returns whether it raises or lowers text. */
  public boolean isShifted() {
    return has(Effect.SUBSCRIPT) || has(Effect.SUPERSCRIPT);
  }

  /** Returns the kind of type that the look asks for, if it asks for one and its name tells. */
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

  /** Returns this look at a size in points. */
  public Look atSize(double points) {
    return new Look(effects, colour, new Extent(points, false), font);
  }

  /** Returns the size of the type on a page, given the size around it. */
  public double points(double around) {
    return size == null
        ? around
        : Math.max(SMALLEST_TYPE, Math.min(size.points(around), LARGEST_TYPE));
  }

  /** Returns what comes of this look inside another. */
  public Look within(Look outer) {
    Set<Effect> both = new HashSet<>(effects);
    both.addAll(outer.effects);
    Extent joint = size == null ? outer.size : size;
    if (size != null && size.isRelative() && outer.size != null) {
      joint = new Extent(size.amount() * outer.size.amount(), outer.size.isRelative());
    }
    return new Look(
        both, colour.isEmpty() ? outer.colour : colour, joint, font.isEmpty() ? outer.font : font);
  }
}
