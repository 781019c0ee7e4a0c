package dev.markup.options;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a tag is published, in every format. Instances are immutable. */
public final class TagStyle {
  private static final TagStyle PLAIN = new TagStyle(new Values());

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

  private final Values values;

  private static final class Values extends Copyable<Values> {
    Set<Trait> traits = Set.of();
    Set<Trait> removed = Set.of();
    boolean numbered;
    @Nullable String color;
    @Nullable String size;
    @Nullable String meaning;
    @Nullable String label;
    @Nullable String background;
    @Nullable String border;
    @Nullable String indent;
  }

  private TagStyle(Values values) {
    this.values = values;
  }

  /** Returns the style that changes nothing. */
  public static TagStyle plain() {
    return PLAIN;
  }

  /** Returns whether a trait is on. */
  public boolean has(Trait trait) {
    return values.traits.contains(trait);
  }

  /** Returns whether a trait is off, even if a theme has it on. */
  public boolean removes(Trait trait) {
    return values.removed.contains(trait) && !has(trait);
  }

  /** Returns the colour of the text: {@code #rgb}, {@code #rrggbb} or a name from CSS. */
  public Optional<String> color() {
    return Optional.ofNullable(values.color);
  }

  /** Returns the size of the text, such as {@code 0.9em}, {@code 120%} or {@code 9pt}. */
  public Optional<String> size() {
    return Optional.ofNullable(values.size);
  }

  /** Returns the standard tag, such as {@code note}, that the tag is treated as. */
  public Optional<String> meaning() {
    return Optional.ofNullable(values.meaning);
  }

  /** Returns the word that comes before the content, such as {@code Theorem}. */
  public Optional<String> label() {
    return Optional.ofNullable(values.label);
  }

  /** Returns whether each use has a number, which references can print. */
  public boolean numbered() {
    return values.numbered;
  }

  /** Returns the colour behind the tag where it is a block, or {@code none}. */
  public Optional<String> background() {
    return Optional.ofNullable(values.background);
  }

  /** Returns the colour of a bar beside the tag where it is a block, or {@code none}. */
  public Optional<String> border() {
    return Optional.ofNullable(values.border);
  }

  /**
   * Returns how far it is indented where it is a block, such as {@code 1em} or {@code 30%}, or
   * {@code none}.
   */
  public Optional<String> indent() {
    return Optional.ofNullable(values.indent);
  }

  /** Returns this style with a trait on. */
  public TagStyle withTrait(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(values.traits);
    return with(copy -> copy.traits = more);
  }

  /** Returns this style with a trait off, even if a theme has it on. */
  public TagStyle withoutTrait(Trait trait) {
    Set<Trait> removed = EnumSet.of(trait);
    removed.addAll(values.removed);
    return with(
        copy -> {
          copy.traits =
              values.traits.stream().filter(other -> other != trait).collect(Collectors.toSet());
          copy.removed = removed;
        });
  }

  /** Returns this style with a {@link #color()}. */
  public TagStyle withColor(String newColor) {
    return with(copy -> copy.color = Objects.requireNonNull(newColor, "color"));
  }

  /** Returns this style with a {@link #size()}. */
  public TagStyle withSize(String newSize) {
    return with(copy -> copy.size = Objects.requireNonNull(newSize, "size"));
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
    return with(copy -> copy.meaning = tag);
  }

  /** Returns this style with a {@link #label()}. */
  public TagStyle withLabel(String newLabel) {
    return with(copy -> copy.label = Objects.requireNonNull(newLabel, "label"));
  }

  /** Returns this style with {@link #numbered()} on or off. */
  public TagStyle withNumbered(boolean on) {
    return with(copy -> copy.numbered = on);
  }

  /** Returns this style with a {@link #background()}. */
  public TagStyle withBackground(String newBackground) {
    return with(copy -> copy.background = Objects.requireNonNull(newBackground, "background"));
  }

  /** Returns this style with a {@link #border()}. */
  public TagStyle withBorder(String newBorder) {
    return with(copy -> copy.border = Objects.requireNonNull(newBorder, "border"));
  }

  /** Returns this style with an {@link #indent()}. */
  public TagStyle withIndent(String newIndent) {
    return with(copy -> copy.indent = Objects.requireNonNull(newIndent, "indent"));
  }

  private TagStyle with(Consumer<Values> change) {
    return new TagStyle(values.copyWith(change));
  }
}
