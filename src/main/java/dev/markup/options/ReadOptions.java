package dev.markup.options;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How to read. A reader ignores what does not concern its language. Instances are immutable. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(Set.of("note", "comment"), true, true, false, null, Limits.defaults());

  private final Set<String> subdocuments;
  private final boolean links;
  private final boolean extensions;
  private final boolean backticks;
  private final @Nullable Charset encoding;
  private final Limits limits;

  private ReadOptions(
      Set<String> subdocuments,
      boolean links,
      boolean extensions,
      boolean backticks,
      @Nullable Charset encoding,
      Limits limits) {
    this.subdocuments = subdocuments;
    this.links = links;
    this.extensions = extensions;
    this.backticks = backticks;
    this.encoding = encoding;
    this.limits = Objects.requireNonNull(limits, "limits");
  }

  /** Returns the options that the command uses when it is given no flags. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Returns the tags that hold blocks: by default {@code note} and {@code comment}. */
  public Set<String> subdocuments() {
    return subdocuments;
  }

  /** Returns whether {@code [text]} is a link. By default it is. */
  public boolean links() {
    return links;
  }

  /**
   * Returns whether definition lists, {@code ##} sections, {@code §} and tags in angle brackets are
   * read. By default they are.
   */
  public boolean extensions() {
    return extensions;
  }

  /** Returns whether text between backticks is {@code code}. By default it is not. */
  public boolean backticks() {
    return backticks;
  }

  /**
   * Returns the encoding of input that has no byte-order mark. Without one, input is UTF-8, or what
   * the declaration of XML input says.
   */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns the bounds on the input. */
  public Limits limits() {
    return limits;
  }

  /**
   * Returns these options with the set of {@link #subdocuments()} replaced.
   *
   * @throws IllegalArgumentException if a name comes with its backslash or braces
   */
  public ReadOptions withSubdocuments(Collection<String> tags) {
    for (String tag : tags) {
      if (tag.contains("\\") || tag.contains("{")) {
        throw new IllegalArgumentException(
            "name a sub-document's tag with no backslash or braces, not as " + tag);
      }
    }
    return new ReadOptions(Set.copyOf(tags), links, extensions, backticks, encoding, limits);
  }

  /** Returns these options with {@link #links()} on or off. */
  public ReadOptions withLinks(boolean on) {
    return new ReadOptions(subdocuments, on, extensions, backticks, encoding, limits);
  }

  /** Returns these options with {@link #extensions()} on or off. */
  public ReadOptions withExtensions(boolean on) {
    return new ReadOptions(subdocuments, links, on, backticks, encoding, limits);
  }

  /** Returns these options with {@link #backticks()} on or off. */
  public ReadOptions withBackticks(boolean on) {
    return new ReadOptions(subdocuments, links, extensions, on, encoding, limits);
  }

  /** Returns these options with an {@link #encoding()}. */
  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(subdocuments, links, extensions, backticks, charset, limits);
  }

  /** Returns these options with other {@link #limits()}. */
  public ReadOptions withLimits(Limits newLimits) {
    return new ReadOptions(subdocuments, links, extensions, backticks, encoding, newLimits);
  }
}
