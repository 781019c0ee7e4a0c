package dev.markup.benchmark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes made-up text. For one seed it has the same words, tags and lines in every language. */
final class Author {
  private static final Vocabulary VOCABULARY = new Vocabulary();
  private static final int WORDS_IN_LINE = 12;
  private static final int LINKS_IN_CHAPTER = 8;
  private static final int SECTIONS_IN_CHAPTER = 8;

  private final Language language;
  private final int wordsForTag;
  private final Random random;
  private final Set<String> defined = new HashSet<>();
  private final List<String> definitions = new ArrayList<>();
  private int sections;
  private int notes;
  private boolean startsSentence;

  Author(Language language, int wordsForTag, long seed) {
    this.language = language;
    this.wordsForTag = wordsForTag;
    this.random = new Random(seed);
  }

  String nextSection() {
    List<String> blocks = new ArrayList<>();
    if (sections++ % SECTIONS_IN_CHAPTER == 0) {
      blocks.add(language.header(true, "Chapter " + chapter()));
    }
    blocks.add(language.header(false, "On " + words(2 + random.nextInt(3))));
    for (int i = 0; i < 9; i++) {
      List<String> lines = lines(1 + (int) (11 * random.nextDouble() * random.nextDouble()));
      if (random.nextInt(9) == 0) {
        lines.set(lines.size() - 1, lines.get(lines.size() - 1) + note());
      }
      blocks.add(language.paragraph(lines));
      if (i == 2 || i == 6) {
        blocks.add(display());
      }
    }
    return finish(blocks);
  }

  /** Returns about 1 KB. */
  String comment() {
    return language.preamble()
        + finish(
            new ArrayList<>(
                List.of(
                    language.paragraph(lines(4)),
                    language.paragraph(lines(2)),
                    display(),
                    language.paragraph(lines(3)))));
  }

  private String finish(List<String> blocks) {
    blocks.addAll(definitions);
    blocks.removeIf(String::isEmpty);
    definitions.clear();
    return String.join("\n\n", blocks) + "\n\n";
  }

  private String display() {
    return switch (random.nextInt(6)) {
      case 0, 1 ->
          language.list(
              random.nextBoolean(),
              Stream.generate(() -> lines(1).get(0)).limit(2 + random.nextInt(4)).toList());
      case 2 -> language.quote(lines(3));
      default ->
          language.listing(
              List.of(
                  "if (" + words(1) + " < 3 && limit > 0) {",
                  "  // " + words(6),
                  "  print(\"" + words(2) + "\", items[" + random.nextInt(99) + "]);",
                  "}"));
    };
  }

  private int chapter() {
    return (sections - 1) / SECTIONS_IN_CHAPTER + 1;
  }

  /** A line starts and ends with a plain word, so no language takes it for anything else. */
  private List<String> lines(int count) {
    List<String> lines = new ArrayList<>();
    startsSentence = true;
    for (int i = 0; i < count; i++) {
      StringJoiner line = new StringJoiner(" ").add(word());
      for (int word = 2; word < WORDS_IN_LINE; word++) {
        line.add((random.nextInt(wordsForTag) == 0 ? tag() : word()) + punctuation());
      }
      lines.add(line.add(word()) + (i == count - 1 ? "." : ""));
    }
    return lines;
  }

  private String word() {
    String word = words(1);
    boolean isCapital = startsSentence;
    startsSentence = false;
    return isCapital
        ? Character.toUpperCase(word.charAt(0)) + word.substring(1)
        : random.nextInt(150) == 0 ? "“" + word + "”" : word;
  }

  private String punctuation() {
    int choice = random.nextInt(100);
    startsSentence = choice < 5;
    return startsSentence ? "." : choice < 11 ? "," : choice == 11 ? " —" : "";
  }

  private String tag() {
    Language.Spans spans = language.spans;
    String text = words(1 + random.nextInt(2));
    return switch (random.nextInt(8)) {
      case 0, 1 -> spans.italic().formatted(text);
      case 2 -> spans.bold().formatted(text);
      case 3 ->
          spans.bold().formatted(text + " " + spans.italic().formatted(words(1)) + " " + words(1));
      case 4, 5, 6 -> spans.code().formatted(text);
      default -> link(text);
    };
  }

  private String link(String text) {
    String key = "source " + chapter() + "-" + random.nextInt(LINKS_IN_CHAPTER);
    String url = "https://example.org/" + key.replace(' ', '/');
    if (defined.add(key)) {
      definitions.add(language.definition(key, url));
    }
    return language.spans.link().formatted(text, key, url);
  }

  private String note() {
    String text = "See " + words(8 + random.nextInt(16)) + ".";
    definitions.add(language.noteDefinition(++notes, text));
    return language.spans.note().formatted(text, notes);
  }

  private String words(int count) {
    return Stream.generate(() -> VOCABULARY.next(random))
        .limit(count)
        .collect(Collectors.joining(" "));
  }
}
