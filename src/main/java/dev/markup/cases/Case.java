package dev.markup.cases;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.io.FileTree;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A golden case: an input, and the files next to it that share its base name.
 *
 * @param file the input or, if that is missing, one of the other files
 */
public record Case(Path file) {
  /** The formats of expected trees, which are also their extensions. The first is the default. */
  static final List<String> TREE_FORMATS = List.of("xml", "json");

  /** The book formats that a case can expect. They are text, so a difference has a line number. */
  static final List<String> BOOK_FORMATS = List.of("html", "latex", "rtf");

  static final String DIAGNOSTICS = "diagnostics";
  static final String ERROR = "error";
  static final String OPTIONS = "options";

  private static final String FIXTURES = "fixtures";

  /**
   * Returns the cases below a folder in order of name, or the case that one file belongs to.
   *
   * @throws IOException if the path or a folder below it cannot be read
   */
  public static List<Case> at(Path path) throws IOException {
    if (!Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
      Case named = new Case(path);
      List<Case> inputs = named.hasInput() ? List.of(named) : named.siblingInputs();
      return inputs.isEmpty() ? List.of(named) : inputs;
    }
    List<Case> files =
        FileTree.filesBelow(path, folder -> !folder.endsWith(FIXTURES)).stream()
            .map(Case::new)
            .toList();
    Set<Path> claimed = new HashSet<>();
    files.stream().filter(Case::hasInput).forEach(input -> claimed.add(input.stem()));
    List<Case> cases = new ArrayList<>();
    for (Case found : files) {
      if (Files.isDirectory(found.file)) {
        throw new AccessDeniedException(found.file.toString());
      }
      // Otherwise a result whose input was renamed would silently stop being tested.
      if (found.hasInput() || (found.isCaseFile() && claimed.add(found.stem()))) {
        cases.add(found);
      }
    }
    return cases;
  }

  /** Returns the error for a folder that has no cases. */
  public static Diagnostic noCasesError(Path folder) {
    String fix =
        "a case is a document, such as a.markup, outside hidden folders and those named "
            + FIXTURES;
    return Diagnostic.of(
        Code.NO_CASES, "there are no cases here", fix, Range.ofFile(folder.toString()));
  }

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
        .or(() -> Formats.ofExtension(extension(), settings.readOptions()))
        .orElseThrow();
  }

  Path sibling(String extension) {
    return file.resolveSibling(FileTree.nameWithExtension(file, extension));
  }

  boolean has(String extension) {
    return Files.exists(sibling(extension));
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

  private boolean isCaseFile() {
    return TREE_FORMATS.contains(extension())
        || Set.of(DIAGNOSTICS, ERROR, OPTIONS).contains(extension());
  }

  private Path stem() {
    return sibling("");
  }

  private Optional<InputFormat> language() {
    return Formats.INPUT.withExtension(extension()).filter(InputFormat::isProse);
  }

  private String extension() {
    return FileTree.extension(file.toString());
  }
}
