package dev.markup.read.markdown;

import dev.markup.source.Passage;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What a document defines, and which of that it uses. The last definition of a name holds. */
final class Definitions {
  final Abbreviations abbreviations = new Abbreviations();
  private final Faults faults;
  private final Map<String, Entry<Target>> links = new LinkedHashMap<>();
  private final Map<String, Entry<String>> meanings = new LinkedHashMap<>();
  private final Set<String> notes = new HashSet<>();

  private static final class Entry<T> {
    final String name;
    final T value;
    final Passage place;
    boolean isUsed;

    Entry(String name, T value, Passage place) {
      this.name = name;
      this.value = value;
      this.place = place;
    }
  }

  Definitions(Faults faults) {
    this.faults = faults;
  }

  void addLink(String name, Target target, Passage place) {
    add(links, keyOf(name), new Entry<>(name, target, place));
  }

  void addAbbreviation(String word, String meaning, Passage place) {
    add(meanings, word, new Entry<>(word, meaning, place));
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

  /** Returns the target of a name that {@link #hasLink}. */
  Target useLink(String name) {
    return use(links, keyOf(name));
  }

  /** Returns the meaning of one of the {@link #abbreviations}. */
  String useAbbreviation(String word) {
    return use(meanings, word);
  }

  /** These leave nothing in the tree, so no later stage could tell of them. */
  void reportUnused() {
    Stream.concat(links.values().stream(), meanings.values().stream())
        .filter(entry -> !entry.isUsed)
        .forEach(entry -> faults.unused(entry.place, entry.name));
  }

  private <T> void add(Map<String, Entry<T>> entries, String key, Entry<T> entry) {
    Entry<T> earlier = entries.put(key, entry);
    if (earlier != null && !earlier.value.equals(entry.value)) {
      faults.redefined(earlier.place, earlier.name, entry.place);
    }
  }

  private static <T> T use(Map<String, Entry<T>> entries, String key) {
    Entry<T> entry = Objects.requireNonNull(entries.get(key));
    entry.isUsed = true;
    return entry.value;
  }

  private static String keyOf(String name) {
    return Spelling.oneLine(name).trim().toLowerCase(Locale.ROOT);
  }
}
