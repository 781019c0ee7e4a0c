package dev.markup.read.markdown.inline;

import dev.markup.read.markdown.syntax.LinkTarget;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import dev.markup.read.markdown.syntax.MarkdownText;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import dev.markup.text.NormalForm;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A document's links, notes and abbreviations, and which are used. The last definition of a name
 * wins.
 */
public final class Definitions {
  final AbbreviationTrie abbreviations = new AbbreviationTrie();
  private final Source source;
  private final MarkdownDiagnostics diagnostics;
  private final Map<String, Entry> links = new LinkedHashMap<>();
  private final Map<String, Entry> abbreviationEntries = new LinkedHashMap<>();
  private final Set<String> notes = new HashSet<>();

  /** The value attached to a REFERENCE or ABBREVIATION token. */
  public record Resolved(String name, Map<String, String> attributes) {}

  private static final class Entry {
    final Resolved resolved;
    final SourceSpan span;
    boolean isUsed;

    Entry(String name, SourceSpan span, Map<String, String> attributes) {
      this.resolved = new Resolved(name, attributes);
      this.span = span;
    }
  }

  public Definitions(Source source, MarkdownDiagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
  }

  public void addLink(String name, LinkTarget target, SourceSpan span) {
    add(links, keyOf(name), new Entry(name, span, target.asAttributes()));
    source.addLinkDefinition(name, target.url(), span);
  }

  public void addAbbreviation(String word, String title, SourceSpan span) {
    add(
        abbreviationEntries,
        NormalForm.of(word),
        new Entry(
            word, span, title.isEmpty() ? Map.of() : Map.of("title", MarkdownText.decode(title))));
    abbreviations.add(word);
  }

  public void addNote(String name) {
    notes.add(NormalForm.of(name));
  }

  boolean hasLink(String name) {
    return !links.isEmpty() && links.containsKey(keyOf(name));
  }

  boolean hasNote(String name) {
    return notes.contains(NormalForm.of(name));
  }

  /** The name must satisfy {@link #hasLink}. */
  Resolved useLink(String name, SourceSpan use) {
    return use(links.get(keyOf(name)), use);
  }

  /** The word must be one of the {@link #abbreviations}. */
  Resolved useAbbreviation(String word, SourceSpan use) {
    return new Resolved(word, use(abbreviationEntries.get(NormalForm.of(word)), use).attributes);
  }

  /** Unused definitions are not in the tree, so no later stage could report them. */
  public void reportUnused() {
    Stream.concat(links.values().stream(), abbreviationEntries.values().stream())
        .filter(entry -> !entry.isUsed)
        .forEach(entry -> diagnostics.unused(entry.span, entry.resolved.name));
  }

  private void add(Map<String, Entry> entries, String key, Entry entry) {
    Entry earlier = entries.put(key, entry);
    if (earlier != null && !earlier.resolved.attributes.equals(entry.resolved.attributes)) {
      diagnostics.redefined(earlier.span, earlier.resolved.name, entry.span);
    }
  }

  /** Each use copies the definition into the tree, so it counts towards the document's size. */
  private Resolved use(@Nullable Entry defined, SourceSpan use) {
    Entry entry = Objects.requireNonNull(defined);
    entry.isUsed = true;
    entry.resolved.attributes.forEach(
        (name, value) -> source.sizes().countRepeatedText(name.length() + value.length(), use));
    return entry.resolved;
  }

  private static String keyOf(String name) {
    return NormalForm.of(MarkdownText.oneLine(name).trim().toLowerCase(Locale.ROOT));
  }
}
