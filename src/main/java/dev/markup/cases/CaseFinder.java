package dev.markup.cases;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.ProjectLoader;
import dev.markup.io.FileProvider;
import dev.markup.io.FileTree;
import dev.markup.options.BookOptions;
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
import java.util.stream.Stream;

/** Finds golden cases. */
public final class CaseFinder {
  private static final String FIXTURES = "fixtures";

  private CaseFinder() {}

  /**
   * Returns the cases below a folder in order of name, or the case that one file belongs to.
   *
   * @throws IOException if the path or a folder below it cannot be read
   */
  public static List<Case> at(Path path) throws IOException {
    if (!Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
      Case named = new Case(path);
      List<Case> inputs = named.hasInput() ? List.of(named) : named.siblingInputs();
      return inputs.isEmpty() ? List.of(named.asBook().orElse(named)) : inputs;
    }
    List<Case> files =
        FileTree.filesBelow(path, folder -> !folder.endsWith(FIXTURES)).stream()
            .map(Case::new)
            .toList();
    Set<Path> claimed = new HashSet<>();
    files.stream().filter(Case::hasInput).forEach(input -> claimed.add(input.stem()));
    List<Case> cases = new ArrayList<>();
    List<Path> ofBooks = new ArrayList<>();
    for (Case found : files) {
      if (Files.isDirectory(found.file())) {
        throw new AccessDeniedException(found.file().toString());
      } else if (found.hasInput()) {
        cases.add(found);
      } else if (found.isCaseFile() && claimed.add(found.stem())) {
        // Even if it is no book. Otherwise a result whose input was renamed would silently stop
        // being tested.
        Optional<Case> book = found.asBook();
        cases.add(book.orElse(found));
        book.map(CaseFinder::sourcesOf).ifPresent(ofBooks::addAll);
      }
    }
    cases.removeIf(
        found ->
            ofBooks.stream().anyMatch(found.file().toAbsolutePath().normalize()::startsWith)
                && !found.isDeliberate());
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

  /** Returns a book's folder or, if its case is in there too, its chapters and its bibliography. */
  private static List<Path> sourcesOf(Case book) {
    Path configuration = book.configuration().orElseThrow().toAbsolutePath().normalize();
    Path folder = configuration.resolveSibling("");
    if (!book.file().toAbsolutePath().normalize().startsWith(folder)) {
      return List.of(folder);
    }
    try {
      BookOptions options =
          ProjectLoader.loadWithoutGrammar(configuration, null, FileProvider.DISK).book();
      return Stream.concat(
              options.structure().files().stream(), options.citations().files().stream())
          .toList();
    } catch (IOException reportedByTheCase) {
      return List.of();
    }
  }
}
