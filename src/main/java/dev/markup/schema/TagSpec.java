package dev.markup.schema;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that is known about a tag. {@link Tags} holds the standard ones. */
public final class TagSpec {
  /**
   * What the tree formats may assume about a tag's content, which decides where they indent. Stored
   * trees depend on it, so it never changes for a released tag, even one that is a block in books.
   */
  public enum Content {
    /** A block of text, in which all white space counts. */
    TEXT,
    /** A block of blocks. */
    BLOCKS,
    /** A block that may hold either. */
    MIXED,
    /** Possibly a span. */
    UNKNOWN
  }

  private final TagKind kind;
  private Content content = Content.UNKNOWN;
  private MarkupForm form = MarkupForm.SECTION;
  private int rank;
  private int level;
  private boolean isStyleable = true;
  private Set<String> attributes = Set.of();
  private @Nullable Effect effect;

  TagSpec(TagKind kind) {
    this.kind = kind;
  }

  public TagKind kind() {
    return kind;
  }

  public Content content() {
    return content;
  }

  TagSpec content(Content value) {
    content = value;
    return this;
  }

  /** Returns whether the tree formats treat the tag as a block. See {@link Content}. */
  public boolean isTreeBlock() {
    return content != Content.UNKNOWN;
  }

  /** Returns the Markup syntax for the tag, although a given element may not fit it. */
  public MarkupForm form() {
    return form;
  }

  TagSpec form(MarkupForm value) {
    form = value;
    return this;
  }

  /** Returns the tag's rank in {@link Nesting}, or 0 if it always counts as a level. */
  int rank() {
    return rank;
  }

  TagSpec rank(int value) {
    rank = value;
    return this;
  }

  /** Returns a heading's level, or 0 for any other tag. */
  public int level() {
    return level;
  }

  TagSpec level(int value) {
    level = value;
    return this;
  }

  /** Returns whether the tag shows text of its own, to which a configured style can apply. */
  public boolean isStyleable() {
    return isStyleable;
  }

  TagSpec unstyleable() {
    isStyleable = false;
    return this;
  }

  /** Returns the attributes that lowering interprets. Others are passed on to HTML or reported. */
  public Set<String> attributes() {
    return attributes;
  }

  TagSpec attributes(String... names) {
    attributes = Set.of(names);
    return this;
  }

  public @Nullable Effect effect() {
    return effect;
  }

  TagSpec effect(Effect value) {
    effect = value;
    return this;
  }
}
