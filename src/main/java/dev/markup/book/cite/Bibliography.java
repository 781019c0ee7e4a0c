package dev.markup.book.cite;

import dev.markup.book.context.BookContext;
import dev.markup.book.script.ResultCache;
import dev.markup.diagnostic.Code;
import dev.markup.options.Citations;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The citations of a book and the works that they name, in its style.
 *
 * @param works those that are cited, in the order of their first citations
 * @param citations one for each that was asked for
 * @param entries by the index of the work, in the order of the list
 */
public record Bibliography(
    List<Work> works, List<CslText> citations, Map<Integer, CslText> entries) {
  private static final String VERSION = "citeproc-java 3.5.2, locales 26.2, format 1";

  /** Some works that are cited together, and a page of the last. */
  public record Citation(List<Work> works, String page) {}

  /** Returns nothing, with a warning, if the style cannot be used. */
  public static Optional<Bibliography> format(
      List<Citation> citations, String language, BookContext context, ResultCache cache) {
    Map<Work, Integer> indexes = new LinkedHashMap<>();
    List<List<Integer>> cited =
        citations.stream()
            .map(
                citation ->
                    citation.works.stream()
                        .map(work -> indexes.computeIfAbsent(work, any -> indexes.size()))
                        .toList())
            .toList();
    List<Work> works = List.copyOf(indexes.keySet());
    List<String> pages = citations.stream().map(Citation::page).toList();
    Citations options = context.options().citations();
    Optional<String> style =
        options.styleFile().isEmpty()
            ? Optional.of(CitationStyle.builtIn(options.style()))
            : WholeText.read(options.styleFile().get(), context.workspace(), context.diagnostics())
                .map(WholeText::text);
    if (style.isEmpty()) {
      return Optional.empty();
    }
    List<String> key = new ArrayList<>(List.of(VERSION, style.get(), language, cited.toString()));
    key.addAll(pages);
    works.forEach(work -> key.add(work.fields().get().toString()));
    List<String> result = cache.get(key, () -> run(style.get(), language, works, cited, pages));
    if (!result.get(0).isEmpty()) {
      context
          .diagnostics()
          .report(
              Code.BAD_BIBLIOGRAPHY,
              "citations print their keys, since the style cannot be used: " + result.get(0),
              "",
              Range.ofFile(options.styleFile().map(Path::toString).orElse("")));
      return Optional.empty();
    }
    return Optional.of(of(works, cited.size(), result.subList(1, result.size())));
  }

  private static Bibliography of(List<Work> works, int citations, List<String> formatted) {
    Map<Integer, CslText> entries = new LinkedHashMap<>();
    for (int i = citations; i < formatted.size(); i += 2) {
      entries.put(Integer.valueOf(formatted.get(i)), new CslText(formatted.get(i + 1)));
    }
    return new Bibliography(
        works, formatted.subList(0, citations).stream().map(CslText::new).toList(), entries);
  }

  /** Returns a problem with the style, or an empty string and what citeproc gives. */
  private static List<String> run(
      String style,
      String language,
      List<Work> works,
      List<List<Integer>> cited,
      List<String> pages) {
    try {
      return Stream.concat(
              Stream.of(""),
              new Citeproc(CitationStyle.prepared(style), language, works)
                  .format(cited, pages).stream())
          .toList();
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return List.of(Messages.asClause(e.getMessage()));
    }
  }
}
