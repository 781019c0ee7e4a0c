package dev.markup.lsp.feature;

import dev.markup.book.expand.Nodes;
import dev.markup.book.model.BookNode;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Note;
import dev.markup.book.model.Symbol;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.Analyzer;
import dev.markup.lsp.analysis.Analyzer.Edit;
import dev.markup.lsp.analysis.Span;
import dev.markup.lsp.feature.Names.Occurrence;
import dev.markup.report.Messages;
import dev.markup.text.Slug;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * Renames a label, an id, a link's key, a note or a work. It tries the edits first, and refuses if
 * the book would change.
 */
public final class Rename {
  private static final String RESERVED = "[]{}<>()|\\\"#,`";

  private final Analyzer analyzer;
  private final Analysis analysis;
  private final Names names;

  public Rename(Analyzer analyzer, Analysis analysis) {
    this.analyzer = analyzer;
    this.analysis = analysis;
    this.names = new Names(analysis);
  }

  public PrepareRenameResult prepare(Span cursor) {
    Occurrence found = at(cursor);
    return new PrepareRenameResult(
        (found.place().contains(cursor) ? found.place() : found.whole()).range(),
        definitionOf(found).name());
  }

  public WorkspaceEdit rename(Span cursor, String newName) {
    Occurrence definition = definitionOf(at(cursor));
    checkName(newName, definition);
    Set<Edit> edits = new LinkedHashSet<>(List.of(new Edit(definition.place(), newName)));
    for (Occurrence use : names.usesOf(definition.symbol())) {
      if (refersTo(use, definition)) {
        edits.add(editOf(use, newName));
      }
    }
    Trial trial = new Trial(analyzer, analysis, List.copyOf(edits));
    List<Object> before = meaningOf(analysis, cursor.file().path());
    Optional<String> objection =
        trial.objection(
            after ->
                Optional.of("a link or the printed text would change")
                    .filter(any -> !meaningOf(after, cursor.file().path()).equals(before)));
    if (objection.isPresent()) {
      throw refusal(newName, objection.get());
    }
    return trial.toProtocol();
  }

  private Occurrence at(Span cursor) {
    Trial.requireProject(analysis);
    return names
        .at(cursor)
        .orElseThrow(
            () ->
                new RefusedException("there is no label, key or note here that the book defines"));
  }

  private Occurrence definitionOf(Occurrence found) {
    return names.definitionsOf(found.symbol()).stream()
        .filter(definition -> definition.written().isPresent() && refersTo(found, definition))
        .min(Comparator.comparing(definition -> !isSame(definition.name(), found.name())))
        .orElseThrow(
            () ->
                new RefusedException(
                    "this goes by a heading's text or a file's name; give that place a label to rename"));
  }

  /** A link can also call a label by the id that is made of it. */
  private static boolean refersTo(Occurrence use, Occurrence definition) {
    return isSame(use.name(), definition.name())
        || (!Names.isKeyed(use.symbol())
            && !use.name().isEmpty()
            && use.symbol().names().id().isEmpty()
            && isSame(use.name(), Slug.of(definition.name())));
  }

  private static boolean isSame(String name, String other) {
    return Whitespace.key(name).equals(Whitespace.key(other));
  }

  private void checkName(String name, Occurrence definition) {
    if (name.isBlank()
        || !name.equals(Whitespace.single(name).strip())
        || name.chars().anyMatch(c -> RESERVED.indexOf(c) >= 0)) {
      throw refusal(name, "a name is one line, with none of " + RESERVED);
    }
    Symbol own = definition.symbol();
    boolean isLocal =
        own.kind() == Symbol.Kind.LINK_DEFINITION || own.kind() == Symbol.Kind.NOTE_DEFINITION;
    for (Symbol other : names.symbolsFor(definition.whole().file())) {
      boolean isRival =
          Names.isKeyed(own)
              ? other.kind() == own.kind()
                  && (!isLocal || analysis.isIn(other.range(), definition.whole().file()))
              : !Names.isKeyed(other);
      if (isRival
          && !other.equals(own)
          && !isSame(name, definition.name())
          && Names.of(other).stream().anyMatch(taken -> isSame(taken, name))) {
        throw refusal(name, "it is already used at " + other.range());
      }
    }
  }

  /** Where a link's text is its key too, the text stays, and the link gets a key. */
  private Edit editOf(Occurrence use, String newName) {
    Span whole = use.whole();
    Span written =
        use.written()
            .orElseThrow(
                () ->
                    refusal(
                        newName,
                        "the name is not written plainly in "
                            + Messages.shown(whole.text())
                            + " of "
                            + whole.file().path()));
    Optional<Element> link =
        names
            .locatorOf(whole.file())
            .elementAt(whole)
            .filter(
                element ->
                    Set.of("link", "img").contains(element.tag()) && whole.contains(written));
    Span closer = whole.between(whole.end() - 1, whole.end() - 1);
    if (link.isPresent()
        && whole.file().isMarkdown()
        && written.start() <= whole.start() + "![".length()) {
      return whole.text().endsWith("[]")
          ? new Edit(closer, newName)
          : new Edit(whole.between(whole.end(), whole.end()), "[" + newName + "]");
    } else if (link.filter(
            element ->
                element.attribute("href").isEmpty()
                    && Nodes.child(element, "key").isEmpty()
                    && isSame(element.text(), use.name()))
        .isPresent()) {
      return new Edit(
          closer, whole.text().endsWith("]") ? "|" + newName : "\\key{" + newName + "}");
    }
    return new Edit(written, newName);
  }

  /** Returns the number of references to each symbol, and the book's text. */
  private static List<Object> meaningOf(Analysis analysis, Path file) {
    StringBuilder text = new StringBuilder();
    analysis
        .book()
        .ifPresent(
            book ->
                Stream.concat(
                        book.chapters().stream().map(Chapter::blocks),
                        book.notes().stream().map(Note::blocks))
                    .flatMap(List::stream)
                    .forEach(block -> addText(block, text)));
    return List.of(
        new Names(analysis)
            .symbolsFor(analysis.file(file)).stream()
                .map(symbol -> symbol.references().size())
                .toList(),
        text.toString());
  }

  private static void addText(BookNode node, StringBuilder text) {
    text.append(
        node instanceof Inline.Text run
            ? run.text()
            : node instanceof Inline.Picture picture ? picture.alt() : "");
    node.children().forEach(child -> addText(child, text));
  }

  private static RefusedException refusal(String name, String reason) {
    return new RefusedException("cannot rename to " + Messages.shown(name) + ": " + reason);
  }
}
