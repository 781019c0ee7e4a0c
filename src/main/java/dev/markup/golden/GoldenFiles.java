package dev.markup.golden;

import dev.markup.cases.Case;
import dev.markup.cases.CaseSettings;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A folder of golden cases, which are run as {@code markup test} runs them. It is immutable. With
 * JUnit 5, this creates a test for each case:
 *
 * <pre>{@code
 * @TestFactory Stream<DynamicTest> goldenFiles() throws IOException {
 *   return DynamicTest.stream(GoldenFiles.in(folder).cases(), GoldenCase::name, GoldenCase::verify);
 * }
 * }</pre>
 */
public final class GoldenFiles {
  private final Path folder;
  private final CaseSettings settings;

  private GoldenFiles(Path folder, CaseSettings settings) {
    this.folder = folder;
    this.settings = settings;
  }

  /** Returns the cases below a folder, with the default options and an exact comparison. */
  public static GoldenFiles in(Path folder) {
    return new GoldenFiles(folder, CaseSettings.of(ReadOptions.defaults(), false, false));
  }

  /** Returns these cases, read with other options. A case's own flags are applied on top. */
  public GoldenFiles withReadOptions(ReadOptions options) {
    return new GoldenFiles(
        folder, CaseSettings.of(options, settings.isStrict(), settings.ignoresLayout()));
  }

  /** Returns these cases, with warnings counted as errors or not. */
  public GoldenFiles withStrict(boolean on) {
    return new GoldenFiles(
        folder, CaseSettings.of(settings.readOptions(), on, settings.ignoresLayout()));
  }

  /**
   * Returns these cases, set to ignore or to compare white space next to XML tags outside {@code
   * pre}.
   */
  public GoldenFiles withLayoutIgnored(boolean on) {
    return new GoldenFiles(
        folder, CaseSettings.of(settings.readOptions(), settings.isStrict(), on));
  }

  /**
   * Finds the cases, in order of name.
   *
   * @throws AssertionError if there are none
   * @throws IOException if the folder cannot be read
   */
  public Stream<GoldenCase> cases() throws IOException {
    List<Case> found = Case.at(folder);
    if (found.isEmpty()) {
      throw new AssertionError(Case.noCasesError(folder));
    }
    return found.stream().map(golden -> new GoldenCase(nameOf(golden.file()), golden, settings));
  }

  private String nameOf(Path file) {
    return file.equals(folder)
        ? String.valueOf(file.getFileName())
        : FileTree.withSlashes(folder.relativize(file));
  }
}
