package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.diagnostic.Code;
import dev.markup.report.ClosestMatch;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * In a check and in edition 2, reports the logical tags whose names are close to that of a
 * configured one.
 */
final class TagSpellingPass implements Pass {
  private static final int SHORT_NAME = 5;

  private static final Map<String, String> FROM_LATEX =
      Map.of(
          "eqref",
          "ref",
          "autoref",
          "ref",
          "cref",
          "ref",
          "pageref",
          "ref[page]",
          "citep",
          "cite",
          "citet",
          "cite",
          "autocite",
          "cite",
          "parencite",
          "cite",
          "textcite",
          "cite",
          "nocite",
          "cite[hidden]");

  @Override
  public void run(Draft draft) {
    BookContext context = draft.context();
    if (!context.capabilities().isCheck() && !context.plan().isEdition2()) {
      return;
    }
    Set<String> configured =
        context.tags().keySet().stream()
            .filter(
                tag -> tag.length() > SHORT_NAME || context.options().tagStyles().containsKey(tag))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Map<String, Optional<String>> closest = new HashMap<>();
    for (Request.UnstyledTag use : draft.all(Request.UnstyledTag.class)) {
      String ours = context.plan().isEdition2() ? FROM_LATEX.get(use.tag()) : null;
      if (ours != null) {
        context
            .diagnostics()
            .report(
                Code.MISSPELT_TAG,
                "the tag " + use.tag() + " is LaTeX's, and here only prints its text",
                "write \\" + ours,
                use.range());
        continue;
      }
      closest
          .computeIfAbsent(
              use.tag(),
              tag -> ClosestMatch.among(configured, tag, tag.length() > SHORT_NAME ? 2 : 1))
          .ifPresent(
              meant ->
                  context
                      .diagnostics()
                      .report(
                          Code.MISSPELT_TAG,
                          "the tag " + use.tag() + " has no style, but " + meant + " has",
                          "write "
                              + meant
                              + ", or add [tags."
                              + use.tag()
                              + "] to the configuration",
                          use.range()));
    }
  }
}
