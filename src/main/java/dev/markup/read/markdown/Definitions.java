package dev.markup.read.markdown;

import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a document defines, and which of that it uses. The last definition of a name holds. */
final class Definitions {
  final Abbreviations abbreviations = new Abbreviations();
  private final Source source;
  private final Faults faults;
  private final Map<String, Entry> links = new LinkedHashMap<>();
  private final Map<String, Entry> meanings = new LinkedHashMap<>();
  private final Set<String> notes = new HashSet<>();

  /** What the token of a reference or an abbreviation carries. */
  record Meaning(String name, Map<String, String> attributes) {}

  private static final class Entry {
    final Meaning meaning;
    final SourceSpan place;
    boolean isUsed;

    Entry(String name, SourceSpan place, Map<String, String> attributes) {
      this.meaning = new Meaning(name, attributes);
      this.place = place;
    }
  }

  Definitions(Source source, Faults faults) {
    this.source = source;
    this.faults = faults;
  }

  void addLink(String name, Target target, SourceSpan place) {
    add(links, keyOf(name), new Entry(name, place, target.asAttributes()));
  }

  void addAbbreviation(String word, String meaning, SourceSpan place) {
    add(
        meanings,
        word,
        new Entry(
            word, place, meaning.isEmpty() ? Map.of() : Map.of("title", Spelling.plain(meaning))));
    abbreviations.add(word);
  }

  void addNote(String name) {
    notes.add(name);
  }

  boolean hasLink(String name) {
    return !links.isEmpty() && links.containsKey(keyOf(name));
  }

  boolean hasNote(String name) {
    return notes.contains(name);
  }

  /** Takes a name that {@link #hasLink}. */
  Meaning useLink(String name, SourceSpan use) {
    return use(links.get(keyOf(name)), use);
  }

  /** Takes one of the {@link #abbreviations}. */
  Meaning useAbbreviation(String word, SourceSpan use) {
    return use(meanings.get(word), use);
  }

  /** These leave nothing in the tree, so no later stage could tell of them. */
  void reportUnused() {
    Stream.concat(links.values().stream(), meanings.values().stream())
        .filter(entry -> !entry.isUsed)
        .forEach(entry -> faults.unused(entry.place, entry.meaning.name));
  }

  private void add(Map<String, Entry> entries, String key, Entry entry) {
    Entry earlier = entries.put(key, entry);
    if (earlier != null && !earlier.meaning.attributes.equals(entry.meaning.attributes)) {
      faults.redefined(earlier.place, earlier.meaning.name, entry.place);
    }
  }

  /** Each use repeats the definition in the tree, and so adds to the document's size. */
  private Meaning use(@Nullable Entry defined, SourceSpan use) {
    Entry entry = Objects.requireNonNull(defined);
    entry.isUsed = true;
    entry.meaning.attributes.forEach(
        (name, value) -> source.sizes().countRepeatedText(name.length() + value.length(), use));
    return entry.meaning;
  }

  private static String keyOf(String name) {
    return Spelling.oneLine(name).trim().toLowerCase(Locale.ROOT);
  }
}
