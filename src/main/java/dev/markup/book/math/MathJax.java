package dev.markup.book.math;

import dev.markup.book.script.ResultCache;
import dev.markup.book.script.Sandbox;
import dev.markup.io.Resources;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * MathJax, which is loaded when a process first needs it. {@code convert.js} says what it takes and
 * returns.
 */
final class MathJax {
  /** A formula of a line takes about five million. */
  private static final long MAX_STEPS = 100_000_000;

  private static final long MORE_STEPS_PER_CHARACTER = 200_000;
  private static final String DRIVER = Resources.text(MathJax.class, "convert.js");

  /** All that a result depends on, besides the formula. */
  static final String VERSION = "MathJax 3.2.2 " + ResultCache.digest(DRIVER);

  private static @Nullable Sandbox sandbox;
  private static boolean canDraw;

  private MathJax() {}

  /** Returns an empty list if the formula passes a limit. */
  static synchronized List<String> convert(
      String tex, boolean isDisplay, boolean isDrawn, List<String> wordsAndMacros) {
    if (sandbox == null) {
      Sandbox loading = new Sandbox();
      loading.load("prelude", Resources.text(MathJax.class, "prelude.js"));
      load(loading, "startup", "core", "liteDOM", "tex-full");
      loading.load("convert", DRIVER);
      sandbox = loading;
    }
    if (isDrawn && !canDraw) {
      load(sandbox, "svg", "tex");
      canDraw = true;
    }
    Object[] arguments =
        Stream.concat(Stream.of(tex, isDisplay, isDrawn), wordsAndMacros.stream()).toArray();
    return sandbox
        .call(MAX_STEPS + MORE_STEPS_PER_CHARACTER * tex.length(), "convert", arguments)
        .orElse(List.of());
  }

  /**
   * Rhino ignores an assignment to a parameter that has its function's name, so each such function
   * gets a second name.
   */
  private static void load(Sandbox target, String... components) {
    for (String name : components) {
      target.load(
          name,
          Resources.text(MathJax.class, "mathjax/" + name + ".js")
              .replaceAll(
                  "(?<=[{;])function (\\w+)\\(((?:\\w+,)*\\1(?:,\\w+)*)\\)\\{",
                  "function $1(){return $1_impl.apply(this,arguments)}function $1_impl($2){"));
    }
  }
}
