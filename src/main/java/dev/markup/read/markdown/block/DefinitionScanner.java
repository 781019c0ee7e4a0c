package dev.markup.read.markdown.block;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ABBREVIATION_DEFINITION;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.LINK_DEFINITION;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.NOTE_DEFINITION;

import dev.markup.read.markdown.inline.AbbreviationTrie;
import dev.markup.read.markdown.inline.Definitions;
import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.read.markdown.syntax.LinkTarget;
import dev.markup.schema.Nesting;
import dev.markup.source.SourceSpan;
import dev.markup.text.NormalForm;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Removes the definitions of links, notes and abbreviations from a container's lines. Blocks are
 * then scanned as if those lines were absent, so a list continues across them.
 */
final class DefinitionScanner {
  private final Definitions definitions;
  private final DeferredTokens tokens;
  private final Consumer<ContainerLines> scanContent;

  /** Actions that emit the tokens of the removed definitions, by line number. */
  private final NavigableMap<Long, List<Runnable>> pending = new TreeMap<>();

  /** A line's {@code [name]:}, and the text after it. */
  private record Label(String name, LineSlice marker, LineSlice rest) {}

  DefinitionScanner(
      Definitions definitions, DeferredTokens tokens, Consumer<ContainerLines> scanContent) {
    this.definitions = definitions;
    this.tokens = tokens;
    this.scanContent = scanContent;
  }

  /** Records the definitions, and returns the remaining lines. */
  ContainerLines extractFrom(ContainerLines container) {
    List<LineSlice> kept = new ArrayList<>(container.size());
    int at = 0;
    while (at < container.size()) {
      int end = extract(container, at);
      if (end == at) {
        kept.add(container.line(at++));
      } else {
        at =
            !kept.isEmpty() && kept.get(kept.size() - 1).isBlank()
                ? container.afterBlankLines(end)
                : end;
      }
    }
    return kept.size() == container.size()
        ? container
        : new ContainerLines(kept, container.kind, container.nesting);
  }

  /** Emits the pending definitions that start above a line. */
  void emitBefore(long lineNumber) {
    while (!pending.isEmpty() && pending.firstKey() < lineNumber) {
      pending.pollFirstEntry().getValue().forEach(Runnable::run);
    }
  }

  /** Returns the index after the definition at {@code at}, or {@code at} if there is none. */
  private int extract(ContainerLines container, int at) {
    Label label = labelAt(container, at);
    if (label == null) {
      return at;
    } else if (label.marker.first() == '*') {
      return extractAbbreviation(label, container.line(at)) ? at + 1 : at;
    }
    return isNote(label) ? extractNote(label, container, at) : extractLink(label, container, at);
  }

  private boolean extractAbbreviation(Label label, LineSlice line) {
    if (NormalForm.of(label.name).length() > AbbreviationTrie.MAX_LENGTH) {
      return false;
    }
    definitions.addAbbreviation(label.name, label.rest.trimmed().text(), label.marker.sourceSpan());
    defer(line, () -> tokens.add(ABBREVIATION_DEFINITION, line.trimmed()));
    return true;
  }

  private int extractNote(Label label, ContainerLines container, int start) {
    int end =
        container.endOfChild(
            start,
            (at, isAfterBlank) ->
                isAfterBlank ? container.line(at).isIndented() : labelAt(container, at) == null);
    String name = label.name.substring(1);
    definitions.addNote(name);
    List<LineSlice> lines =
        Outdenter.outdent(label.rest, container.lines(start, end), LineSlice.TAB);
    defer(
        label.marker,
        () -> {
          tokens.add(NOTE_DEFINITION, label.marker.sourceSpan(), name);
          scanContent.accept(
              new ContainerLines(lines, ContainerLines.Kind.INNER, Nesting.TOP.inside("note_def")));
        });
    return end;
  }

  /** The URL and the title may each be on a line of their own. */
  private int extractLink(Label label, ContainerLines container, int start) {
    int last = label.rest.isBlank() && labelAt(container, start + 1) == null ? start + 1 : start;
    if (!container.isMarkdown(last)) {
      return start;
    }
    LineSlice urlLine = last == start ? label.rest : container.line(last);
    LinkTarget target = LinkTarget.parseDefinition(urlLine.trimmed().text());
    if (target == null) {
      return start;
    }
    if (target.isOnlyUrl() && container.has(last + 1, line -> "\"'({".indexOf(line.first()) >= 0)) {
      LinkTarget detailed = target.withDetails(container.line(last + 1).trimmed().text());
      last += detailed == null ? 0 : 1;
      target = detailed == null ? target : detailed;
    }
    definitions.addLink(label.name, target, label.marker.sourceSpan());
    SourceSpan all = label.marker.sourceSpan().through(container.line(last).trimmed().sourceSpan());
    defer(label.marker, () -> tokens.add(LINK_DEFINITION, all, label.name));
    return last + 1;
  }

  private void defer(LineSlice line, Runnable emitter) {
    // HTML elements can put several definitions on one line.
    pending.computeIfAbsent(line.lineNumber(), any -> new ArrayList<>(1)).add(emitter);
  }

  private static boolean isNote(Label label) {
    return label.name.length() > 1 && label.name.charAt(0) == '^';
  }

  private static @Nullable Label labelAt(ContainerLines container, int at) {
    if (!container.isMarkdown(at) || container.line(at).isIndented()) {
      return null;
    }
    LineSlice line = container.line(at);
    int opener = line.indent() + (line.first() == '*' ? 1 : 0);
    int closer = line.at(opener) == '[' ? line.indexOf(']', opener) : -1;
    int colon = closer + (line.at(closer + 1) == ' ' || line.at(closer + 1) == '\u00a0' ? 2 : 1);
    if (closer < 0 || line.at(colon) != ':' || line.between(opener + 1, closer).isBlank()) {
      return null;
    }
    return new Label(
        line.between(opener + 1, closer).text(),
        line.between(line.indent(), colon + 1),
        line.from(line.afterRun(' ', colon + 1)));
  }
}
