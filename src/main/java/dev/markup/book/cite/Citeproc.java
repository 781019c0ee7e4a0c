package dev.markup.book.cite;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.undercouch.citeproc.CSL;
import de.undercouch.citeproc.ListItemDataProvider;
import de.undercouch.citeproc.csl.CSLCitation;
import de.undercouch.citeproc.csl.CSLCitationItem;
import de.undercouch.citeproc.csl.CSLCitationItemBuilder;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.csl.CSLLabel;
import de.undercouch.citeproc.output.Citation;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Formats citations and their works as HTML, with citeproc-java. A work's id there is its index.
 */
final class Citeproc {
  /** In a citation, a work's text is between these, after its index and {@link #INDEX_END}. */
  static final char WORK_START = '\ue000';

  static final char INDEX_END = '\ue001';
  static final char WORK_END = '\ue002';

  private static final int LETTERS = 26;

  static {
    loadParsers();
  }

  private final String style;
  private final String language;
  private final CSLItemData[] items;

  Citeproc(String style, String language, List<Work> works) {
    this.style = style;
    this.language = language;
    this.items =
        IntStream.range(0, works.size())
            .mapToObj(i -> CslItems.of(works.get(i), i, language))
            .toArray(CSLItemData[]::new);
  }

  /**
   * Returns each citation, and then the index and the entry of each work, in the order of the
   * bibliography.
   */
  List<String> format(List<List<Integer>> citations, List<String> pages) throws IOException {
    CSL processor = start();
    if (style.contains("disambiguate-add-year-suffix=\"true\"") && addLetters(processor)) {
      processor = start();
    }
    List<String> result = new ArrayList<>();
    for (int i = 0; i < citations.size(); i++) {
      result.add(cite(processor, citations.get(i), pages.get(i), true));
    }
    for (CSLItemData item : List.copyOf(processor.getRegisteredItems())) {
      result.add(item.getId());
      result.add(
          String.join(
              "",
              processor
                  .makeBibliography(other -> other.getId().equals(item.getId()))
                  .getEntries()));
    }
    return result;
  }

  private CSL start() throws IOException {
    CSL processor =
        new CSL(
            new ListItemDataProvider(items),
            usual -> CitationStyle.locale(language, usual),
            null,
            style,
            language);
    processor.setConvertLinks(true);
    processor.registerCitationItems(Stream.of(items).map(CSLItemData::getId).toList());
    return processor;
  }

  /**
   * Gives a, b and so on to the works whose citations look alike, and returns whether there are
   * any.
   */
  private boolean addLetters(CSL processor) {
    Map<String, List<Integer>> byLook = new HashMap<>();
    for (CSLItemData item : List.copyOf(processor.getRegisteredItems())) {
      int index = Integer.parseInt(item.getId());
      byLook
          .computeIfAbsent(cite(processor, List.of(index), "", false), any -> new ArrayList<>())
          .add(index);
    }
    byLook.values().removeIf(alike -> alike.size() == 1);
    for (List<Integer> alike : byLook.values()) {
      for (int i = 0; i < alike.size(); i++) {
        String letters =
            (i < LETTERS ? "" : Character.toString('a' + (i / LETTERS - 1) % LETTERS))
                + (char) ('a' + i % LETTERS);
        items[alike.get(i)] =
            new CSLItemDataBuilder(items[alike.get(i)]).yearSuffix(letters).build();
      }
    }
    return !byLook.isEmpty();
  }

  private String cite(CSL processor, List<Integer> works, String page, boolean isMarked) {
    CSLCitationItem[] cited = new CSLCitationItem[works.size()];
    for (int i = 0; i < cited.length; i++) {
      CSLCitationItemBuilder item = new CSLCitationItemBuilder(works.get(i).toString());
      if (isMarked) {
        // A style with no place for a page must not lose it.
        boolean addsPage =
            i + 1 == cited.length && !page.isEmpty() && !style.contains("variable=\"locator\"");
        item.prefix(WORK_START + works.get(i).toString() + INDEX_END)
            .suffix(WORK_END + (addsPage ? ", p.\u00a0" + page : ""));
      }
      cited[i] =
          (i + 1 < cited.length || page.isEmpty() ? item : item.locator(page).label(CSLLabel.PAGE))
              .build();
    }
    List<Citation> changed = processor.makeCitation(new CSLCitation(cited));
    return changed.get(changed.size() - 1).getText();
  }

  /**
   * An older ANTLR made them, and each says so on standard error when it is loaded, although it
   * works.
   */
  private static void loadParsers() {
    PrintStream errors = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    try {
      for (String name :
          List.of("bibtex.internal.InternalPage", "csl.internal.helper.InternalNumber")) {
        Class.forName("de.undercouch.citeproc." + name + "Lexer");
        Class.forName("de.undercouch.citeproc." + name + "Parser");
      }
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    } finally {
      System.setErr(errors);
    }
  }
}
