package dev.markup.benchmark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;

/** A made-up book. It has the same words, tags and lines in every language, and in every run. */
public enum SampleBook {
  /** One word in 60 starts a tag or a link. */
  PROSE(60),
  /** One word in 4 does. */
  DENSE(4);

  private static final List<String> WORDS =
      List.of(
          """
      the the the a a of of and and to in we had was that by with for it on as at harbour morning \
      island weather lantern carefully afterwards sounding remembered northerly provisions anchor \
      considerable rope chart skipper’s altogether evening headland particular navigation tide \
      sail water light café wind crew deck mast which would before their under across again"""
              .split(" "));
  private static final int WORDS_IN_LINE = 12;
  private static final int LINKS_IN_CHAPTER = 8;
  private static final int SECTIONS_IN_CHAPTER = 4;

  private final int wordsForTag;

  SampleBook(int wordsForTag) {
    this.wordsForTag = wordsForTag;
  }

  /** Returns as many sections as make at least a number of characters in Markup. */
  String in(Language language, int size) {
    Author measured = new Author(Language.MARKUP);
    Author wanted = new Author(language);
    StringBuilder book = new StringBuilder(language.preamble());
    for (int length = 0; length < size; length += measured.nextSection().length()) {
      book.append(wanted.nextSection());
    }
    return book.toString();
  }

  private final class Author {
    private final Language language;
    private final Random random = new Random(1);
    private final Set<String> defined = new HashSet<>();
    private final StringBuilder definitions = new StringBuilder();
    private int sections;

    Author(Language language) {
      this.language = language;
    }

    String nextSection() {
      List<String> blocks = new ArrayList<>();
      if (sections++ % SECTIONS_IN_CHAPTER == 0) {
        blocks.add(language.header(true, "Chapter " + chapter()));
      }
      blocks.add(language.header(false, "Section " + sections + ": " + words(3)));
      for (int i = 0; i < 6; i++) {
        blocks.add(language.paragraph(lines(3 + random.nextInt(7))));
      }
      blocks.add(
          blocks.size() - 2,
          switch (sections % SECTIONS_IN_CHAPTER) {
            case 0 -> language.list(false, lines(4));
            case 1 -> language.quote(lines(3));
            case 2 -> language.list(true, lines(4));
            default ->
                language.listing(
                    List.of("if (depth < 3 && tide > 0) {", "  wait(); // " + words(4), "}"));
          });
      blocks.add(definitions.isEmpty() ? "" : definitions + "\n");
      definitions.setLength(0);
      return String.join("\n\n", blocks);
    }

    private int chapter() {
      return (sections - 1) / SECTIONS_IN_CHAPTER + 1;
    }

    /** A line starts and ends with a plain word, so no language takes it for anything else. */
    private List<String> lines(int count) {
      List<String> lines = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        StringJoiner line = new StringJoiner(" ").add(words(1));
        for (int word = 2; word < WORDS_IN_LINE; word++) {
          line.add(random.nextInt(wordsForTag) == 0 ? tag() : words(1));
        }
        lines.add(line.add(words(1)) + (i == count - 1 || random.nextBoolean() ? "." : ""));
      }
      return lines;
    }

    private String tag() {
      Language.Spans spans = language.spans;
      String text = words(1 + random.nextInt(2));
      return switch (random.nextInt(8)) {
        case 0, 1, 2 -> spans.italic().formatted(text);
        case 3 -> spans.bold().formatted(text);
        case 4 ->
            spans
                .bold()
                .formatted(text + " " + spans.italic().formatted(words(1)) + " " + words(1));
        case 5, 6 -> spans.code().formatted(text);
        default -> link(text);
      };
    }

    private String link(String text) {
      String key = "source " + chapter() + "-" + random.nextInt(LINKS_IN_CHAPTER);
      String url = "https://example.org/" + key.replace(' ', '/');
      if (defined.add(key)) {
        definitions.append(language.definition(key, url));
      }
      return language.spans.link().formatted(text, key, url);
    }

    private String words(int count) {
      StringJoiner words = new StringJoiner(" ");
      for (int i = 0; i < count; i++) {
        words.add(WORDS.get(random.nextInt(WORDS.size())));
      }
      return words.toString();
    }
  }
}
