package dev.markup.cases;

import dev.markup.driver.DefaultProject;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.formats.OutputFormat;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * How a case is run.
 *
 * @param to a book format to compare, or else the format for a new expected tree
 */
public record CaseSettings(
    DefaultProject project,
    Optional<InputFormat> from,
    OutputFormat to,
    Comparing comparing,
    CaseResources resources) {
  /**
   * How results are compared.
   *
   * @param isStrict whether warnings count as errors
   * @param ignoresLayout whether white space next to XML tags is ignored, outside {@code pre}
   * @param maxDifferences how many are shown for one expected file
   */
  public record Comparing(boolean isStrict, boolean ignoresLayout, int maxDifferences) {
    public static final Comparing EXACTLY = new Comparing(false, false, 20);

    public Comparing {
      if (maxDifferences < 1) {
        throw new IllegalArgumentException("the number of differences must be at least 1");
      }
    }
  }

  /** Returns the settings that apply to a whole run. */
  public static CaseSettings of(DefaultProject project, Comparing comparing) {
    return new CaseSettings(
        project,
        Optional.empty(),
        Formats.OUTPUT.named(Case.TREE_FORMATS.get(0)),
        comparing,
        new CaseResources());
  }

  public static CaseSettings of(ReadOptions options) {
    return of(DefaultProject.EMPTY, Comparing.EXACTLY).withReadOptions(options);
  }

  public ReadOptions readOptions() {
    return project.readOptions();
  }

  public CaseSettings withReadOptions(ReadOptions options) {
    return withProject(project.withReadOptions(any -> options));
  }

  CaseSettings withProject(DefaultProject other) {
    return new CaseSettings(other, from, to, comparing, resources);
  }

  /** A configuration's folder is the root only for the cases in it. */
  CaseSettings withDefaultRoot(Path folder) {
    boolean isConfigured = project.configuration().file() != null;
    return withReadOptions(
        readOptions()
            .withRoot(
                readOptions()
                    .root()
                    .filter(
                        root ->
                            !isConfigured
                                || FileTree.resolved(folder).startsWith(FileTree.resolved(root)))
                    .orElse(folder)));
  }

  boolean publishes() {
    return Case.BOOK_FORMATS.contains(to.name());
  }

  /** Returns the first of some differences, each described, and says how many more there are. */
  <T> List<String> report(List<T> differences, Function<T, List<String>> description) {
    List<String> lines = new ArrayList<>();
    differences.stream().limit(comparing.maxDifferences).map(description).forEach(lines::addAll);
    int hidden = differences.size() - comparing.maxDifferences;
    if (hidden > 0) {
      lines.add(
          "  and " + hidden + " more; --max-differences " + differences.size() + " shows all");
    }
    return lines;
  }
}
