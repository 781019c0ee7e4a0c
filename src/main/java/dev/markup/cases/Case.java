package dev.markup.cases;

import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.io.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A golden case: an input, and the files next to it that share its base name.
 *
 * @param file the input, a book's options or, if both are missing, one of the other files
 */
public record Case(Path file) {
  /** The formats of expected trees, which are also their extensions. The first is the default. */
  static final List<String> TREE_FORMATS = List.of("xml", "json");

  /** The book formats that a case can expect. They are text, so a difference has a line number. */
  static final List<String> BOOK_FORMATS = List.of("html", "latex", "rtf");

  static final String DIAGNOSTICS = "diagnostics";
  static final String ERROR = "error";
  static final String OPTIONS = "options";

  /** Returns whether the file is a document in one of the prose languages. */
  public boolean hasInput() {
    return language().isPresent();
  }

  /**
   * Returns the base settings with the case's own options applied. The root for includes defaults
   * to the case's folder.
   *
   * @throws BadCaseException if its options are invalid
   */
  public CaseSettings settings(CaseSettings base) throws IOException, BadCaseException {
    CaseSettings rooted = base.withDefaultRoot(file.resolveSibling(""));
    if (!has(OPTIONS)) {
      return rooted;
    }

    return CaseFlags.read(sibling(OPTIONS), rooted);
  }

  /** Returns the format of the input, which must exist. */
  public InputFormat format(CaseSettings settings) {
    return settings
        .from()
        .orElseGet(() -> Formats.forFile(file.toString(), settings.readOptions()));
  }

  Path sibling(String extension) {
    return file.resolveSibling(FileTree.nameWithExtension(file, extension));
  }

  boolean has(String extension) {
    return Files.exists(sibling(extension));
  }

  /** Returns the configuration that its options name. */
  Optional<Path> configuration() {
    return has(OPTIONS) ? CaseFlags.configurationIn(sibling(OPTIONS)) : Optional.empty();
  }

  /** Returns the case of a whole book, which has a configuration in place of an input. */
  Optional<Case> asBook() {
    return hasInput() || configuration().isEmpty()
        ? Optional.empty()
        : Optional.of(new Case(sibling(OPTIONS)));
  }

  /**
   * Returns whether it has a second file that shows it to be a case, even among the sources of a
   * book.
   */
  boolean isDeliberate() {
    return has(OPTIONS)
        || (hasInput()
            && Stream.concat(TREE_FORMATS.stream(), Stream.of(DIAGNOSTICS, ERROR))
                .anyMatch(this::has));
  }

  /** Returns the inputs, including this one, that share the same expected files. */
  List<Case> siblingInputs() {
    return Formats.INPUT.extensions().stream()
        .filter(this::has)
        .map(this::sibling)
        .map(Case::new)
        .filter(Case::hasInput)
        .toList();
  }

  boolean isCaseFile() {
    return TREE_FORMATS.contains(extension())
        || Set.of(DIAGNOSTICS, ERROR, OPTIONS).contains(extension());
  }

  Path stem() {
    return sibling("");
  }

  private Optional<InputFormat> language() {
    return Formats.INPUT.withExtension(extension()).filter(InputFormat::isProse);
  }

  private String extension() {
    return FileTree.extension(file.toString());
  }
}
