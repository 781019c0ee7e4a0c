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
 * An input with the files of the same name beside it.
 *
 * @param file the input or, if that is missing, one of the other files
 */
public record Case(Path file) {
  /** The formats of expected trees, which are also their extensions. The first is the default. */
  static final List<String> TREES = List.of("xml", "json");

  /** The formats of book that a case can expect. They are text, so a difference has a line. */
  static final List<String> BOOKS = List.of("html", "latex", "rtf");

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
      List<Case> inputs = named.hasInput() ? List.of(named) : named.inputsBeside();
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
      // A result whose input was renamed would otherwise be tested no more, in silence.
      if (found.hasInput() || (found.isCompanion() && claimed.add(found.stem()))) {
        cases.add(found);
      }
    }
    return cases;
  }

  /** Returns the error for a folder that has no cases. */
  public static Diagnostic noneAt(Path folder) {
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
   * Returns how the case is to be run: as the base says, but for what its own options change. With
   * no root there, it may include from its own folder.
   *
   * @throws BadCaseException if those cannot be used
   */
  public CaseSettings settings(CaseSettings base) throws IOException, BadCaseException {
    CaseSettings rooted = base.withDefaultRoot(file.resolveSibling(""));
    if (!has(OPTIONS)) {
      return rooted;
    }

    return CaseFlags.read(beside(OPTIONS), rooted);
  }

  /** Returns the format of the input, which there must be. */
  public InputFormat format(CaseSettings settings) {
    return settings.from().or(this::language).orElseThrow();
  }

  Path beside(String extension) {
    return file.resolveSibling(FileTree.nameWithExtension(file, extension));
  }

  boolean has(String extension) {
    return Files.exists(beside(extension));
  }

  /** Returns the inputs, this one among them, that have the same expected files. */
  List<Case> inputsBeside() {
    return Formats.INPUT.extensions().stream()
        .filter(this::has)
        .map(this::beside)
        .map(Case::new)
        .filter(Case::hasInput)
        .toList();
  }

  private boolean isCompanion() {
    return TREES.contains(extension()) || Set.of(DIAGNOSTICS, ERROR, OPTIONS).contains(extension());
  }

  private Path stem() {
    return beside("");
  }

  private Optional<InputFormat> language() {
    return Formats.INPUT.withExtension(extension()).filter(InputFormat::isProse);
  }

  private String extension() {
    return FileTree.extension(file.toString());
  }
}
