package dev.markup.cases;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.formats.Library;
import dev.markup.options.ReadOptions;
import dev.markup.read.WholeText;
import dev.markup.source.FileTree;
import dev.markup.tree.Range;
import java.io.IOException;
import java.io.InputStream;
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

  static final String DIAGNOSTICS = "diagnostics";
  static final String ERROR = "error";
  static final String OPTIONS = "options";

  private static final Set<String> COMPANIONS = Set.of("xml", "json", DIAGNOSTICS, ERROR, OPTIONS);
  private static final String FIXTURES = "fixtures";

  /**
   * Returns the cases below a folder in order of name, or the case of one input.
   *
   * @throws IOException if the path or a folder below it cannot be read
   */
  public static List<Case> at(Path path) throws IOException {
    if (!Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
      return List.of(new Case(path));
    }
    List<Case> files =
        FileTree.filesBelow(path, folder -> !folder.endsWith(FIXTURES)).stream()
            .map(Case::new)
            .toList();
    Set<Path> claimed = new HashSet<>();
    files.stream().filter(Case::hasInput).forEach(input -> claimed.add(input.beside(OPTIONS)));
    List<Case> cases = new ArrayList<>();
    for (Case found : files) {
      if (Files.isDirectory(found.file)) {
        throw new AccessDeniedException(found.file.toString());
      }
      // A result whose input was renamed would otherwise be tested no more, in silence.
      if (found.hasInput()
          || (COMPANIONS.contains(found.extension()) && claimed.add(found.beside(OPTIONS)))) {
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
   * Returns how the case is to be read: as the base says, but for what its own options change.
   *
   * @throws BadCaseException if those cannot be used
   */
  public Settings settings(ReadOptions base) throws IOException, BadCaseException {
    Settings plain = Settings.of(language().orElse(Formats.INPUT.defaultFormat()), base);
    if (!has(OPTIONS)) {
      return plain;
    }
    Library.PICOCLI.require("a case with options");
    return CaseFlags.read(beside(OPTIONS), plain);
  }

  Path beside(String extension) {
    return file.resolveSibling(FileTree.nameWithExtension(file, extension));
  }

  boolean has(String extension) {
    return Files.exists(beside(extension));
  }

  /** Returns the lines of a file that a person may have typed, without blank ones and comments. */
  static List<String> rowsOf(Path file) throws IOException, BadCaseException {
    List<Diagnostic> faults = new ArrayList<>();
    Optional<WholeText> text;
    try (InputStream bytes = Files.newInputStream(file)) {
      text = WholeText.read(file.toString(), bytes, ReadOptions.defaults(), faults::add);
    }
    if (!faults.isEmpty()) {
      throw new BadCaseException(faults.get(0));
    }
    return text.orElseThrow().lines().stream()
        .map(line -> line.toString().strip())
        .filter(row -> !row.isEmpty() && !row.startsWith("#"))
        .toList();
  }

  private Optional<InputFormat> language() {
    return Formats.INPUT.withExtension(extension()).filter(InputFormat::isProse);
  }

  private String extension() {
    return FileTree.extension(file.toString());
  }
}
