package dev.markup.book.highlight;

import dev.markup.book.script.ResultCache;
import dev.markup.book.script.Sandbox;
import dev.markup.io.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prism's languages, each loaded when a process first needs it. {@code highlight.js} says what it
 * returns.
 */
final class Prism {
  /** Ordinary code takes up to a fifth of this. */
  private static final long MAX_STEPS_PER_CHARACTER = 20_000;

  private static final long MORE_STEPS = 5_000_000;
  private static final String DRIVER = Resources.text(Prism.class, "highlight.js");

  /** All that a result depends on, besides the listing. */
  static final String VERSION = "Prism 1.30.0 " + ResultCache.digest(DRIVER);

  /** A language changes those that are loaded with it, so each has a scope of its own. */
  private static final Map<String, Sandbox> LOADED = new HashMap<>();

  private static @Nullable Sandbox catalogue;

  private Prism() {}

  /** Returns the names and the aliases of the languages. */
  static synchronized List<String> languages() {
    return ask("languages", "");
  }

  /** Returns the kind of each character, or an empty list if that takes too many steps. */
  static synchronized List<String> highlight(String code, String language) {
    Sandbox sandbox = LOADED.computeIfAbsent(language, Prism::load);
    return sandbox
        .call(MORE_STEPS + MAX_STEPS_PER_CHARACTER * code.length(), "highlight", code, language)
        .orElse(List.of());
  }

  private static Sandbox load(String language) {
    Sandbox sandbox = new Sandbox();
    Stream.concat(Stream.of("core"), ask("componentsOf", language).stream())
        .forEach(
            name ->
                sandbox.load(name, Resources.text(Prism.class, "prism/prism-" + name + ".min.js")));
    sandbox.load("highlight", DRIVER);
    return sandbox;
  }

  private static List<String> ask(String function, String language) {
    if (catalogue == null) {
      Sandbox loading = new Sandbox();
      Stream.of("prism/components.js", "prism/dependencies.js")
          .forEach(name -> loading.load(name, Resources.text(Prism.class, name)));
      loading.load("highlight", DRIVER);
      catalogue = loading;
    }
    return catalogue.call(Long.MAX_VALUE, function, language).orElseThrow();
  }
}
