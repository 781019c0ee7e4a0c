package dev.markup.write.book.pdf.fop;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fop.apps.io.InternalResourceResolver;
import org.apache.fop.hyphenation.Hyphenation;
import org.apache.fop.hyphenation.HyphenationTree;
import org.apache.fop.hyphenation.Hyphenator;
import org.jspecify.annotations.Nullable;

/**
 * The patterns of a language, loaded at the first word. Each word is looked up once, and the limits
 * must be the same for all.
 */
final class RememberedHyphenation extends HyphenationTree {
  private static final long serialVersionUID = 1L;

  private final String language;
  private final transient InternalResourceResolver files;
  private final transient Map<String, Optional<Hyphenation>> words = new ConcurrentHashMap<>();
  private @Nullable HyphenationTree patterns;

  RememberedHyphenation(String language, InternalResourceResolver files) {
    this.language = language;
    this.files = files;
  }

  @Override
  public @Nullable Hyphenation hyphenate(String word, int kept, int pushed) {
    Optional<Hyphenation> known = words.get(word);
    if (known == null) {
      known = Optional.ofNullable(patterns().hyphenate(word, kept, pushed));
      words.put(word, known);
    }
    return known.orElse(null);
  }

  private synchronized HyphenationTree patterns() {
    if (patterns == null) {
      patterns =
          Objects.requireNonNullElseGet(
              Hyphenator.getUserHyphenationTree(language, files), HyphenationTree::new);
    }
    return patterns;
  }
}
