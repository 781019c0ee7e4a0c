package dev.markup.options;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a tag is published, in every format. Instances are immutable. */
public final class TagStyle {
  private static final TagStyle PLAIN = new TagStyle(Set.of(), null, null, null);

  /** A property that can be turned on for a tag. More may be added. */
  public enum Trait {
    /** Bold text. */
    BOLD,
    /** Italic text. */
    ITALIC,
    /** Fixed-width text. */
    MONOSPACE,
    /** Small capitals. */
    SMALL_CAPS,
    /** The tag and its content are not published. */
    HIDDEN
  }

  private final Set<Trait> traits;
  private final @Nullable String color;
  private final @Nullable String size;
  private final @Nullable String meaning;

  private TagStyle(
      Set<Trait> traits, @Nullable String color, @Nullable String size, @Nullable String meaning) {
    this.traits = Set.copyOf(traits);
    this.color = color;
    this.size = size;
    this.meaning = meaning;
  }

  /** Returns the style that changes nothing. */
  public static TagStyle plain() {
    return PLAIN;
  }

  /** Returns whether a trait is on. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the colour of the text: {@code #rgb}, {@code #rrggbb} or a name from CSS. */
  public Optional<String> color() {
    return Optional.ofNullable(color);
  }

  /** Returns the size of the text, such as {@code 0.9em}, {@code 120%} or {@code 9pt}. */
  public Optional<String> size() {
    return Optional.ofNullable(size);
  }

  /** Returns the standard tag, such as {@code note}, that the tag is treated as. */
  public Optional<String> meaning() {
    return Optional.ofNullable(meaning);
  }

  /** Returns this style with a trait on. */
  public TagStyle withTrait(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new TagStyle(more, color, size, meaning);
  }

  /** Returns this style with a {@link #color()}. */
  public TagStyle withColor(String newColor) {
    return new TagStyle(traits, Objects.requireNonNull(newColor, "color"), size, meaning);
  }

  /** Returns this style with a {@link #size()}. */
  public TagStyle withSize(String newSize) {
    return new TagStyle(traits, color, Objects.requireNonNull(newSize, "size"), meaning);
  }

  /**
   * Returns this style with a {@link #meaning()}.
   *
   * @throws IllegalArgumentException if the tag is empty
   */
  public TagStyle withMeaning(String tag) {
    if (tag.isEmpty()) {
      throw new IllegalArgumentException("the name of a tag cannot be empty");
    }
    return new TagStyle(traits, color, size, tag);
  }
}
