package dev.markup.golden;

import dev.markup.Markup;
import dev.markup.cases.Case;
import dev.markup.cases.CaseFinder;
import dev.markup.cases.CaseSettings;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.DefaultProject;
import dev.markup.extension.Filter;
import dev.markup.io.FileProvider;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import dev.markup.project.Project;
import dev.markup.tree.Element;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * A folder of golden cases, which are run as {@code markup test} runs them. It is immutable. With
 * JUnit 5, this creates a test for each case:
 *
 * <pre>{@code
 * @TestFactory Stream<DynamicTest> goldenFiles() throws IOException {
 *   return GoldenFiles.in(folder).cases().map(c -> dynamicTest(c.name(), c.uri(), c::verify));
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
    return new GoldenFiles(folder, CaseSettings.of(ReadOptions.defaults()));
  }

  /** Returns these cases, read with other options. A case's own flags are applied on top. */
  public GoldenFiles withReadOptions(ReadOptions options) {
    return new GoldenFiles(folder, settings.withReadOptions(options));
  }

  /**
   * Returns these cases with the options of a project, as with {@code --config}, in place of any
   * read options so far. Its inputs are not used.
   *
   * @throws IllegalArgumentException if its configuration has errors
   */
  public GoldenFiles withProject(Project project) {
    if (!(project instanceof DefaultProject own)) {
      throw new IllegalArgumentException("a project must come from Markup.project");
    }
    if (own.configuration().hasErrors()) {
      throw new IllegalArgumentException(
          own.configuration().diagnostics().stream()
              .map(Diagnostic::toString)
              .collect(Collectors.joining("\n")));
    }
    GoldenFiles result =
        new GoldenFiles(
            folder, CaseSettings.of(own.withFiles(FileProvider.DISK), settings.comparing()));
    for (Filter filter : settings.project().options().filters()) {
      result = result.withFilter(filter);
    }
    return result;
  }

  /** Returns these cases with one more transformation between reading and comparing. */
  public GoldenFiles withFilter(Filter filter) {
    return new GoldenFiles(
        folder,
        CaseSettings.of(
            settings.project().withOptions(options -> options.withFilter(filter)),
            settings.comparing()));
  }

  /**
   * Returns these cases, set to show another number of differences for each file than 20.
   *
   * @throws IllegalArgumentException if it is less than 1
   */
  public GoldenFiles withMaxDifferences(int count) {
    return comparing(settings.comparing().isStrict(), settings.comparing().ignoresLayout(), count);
  }

  /** Returns these cases, with warnings counted as errors or not. */
  public GoldenFiles withStrict(boolean on) {
    return comparing(
        on, settings.comparing().ignoresLayout(), settings.comparing().maxDifferences());
  }

  /**
   * Returns these cases, set to ignore or to compare white space next to XML tags outside {@code
   * pre}.
   */
  public GoldenFiles withLayoutIgnored(boolean on) {
    return comparing(settings.comparing().isStrict(), on, settings.comparing().maxDifferences());
  }

  /**
   * Finds the cases, in order of name.
   *
   * @throws AssertionError if there are none
   * @throws IOException if the folder cannot be read
   */
  public Stream<GoldenCase> cases() throws IOException {
    List<Case> found = CaseFinder.at(folder);
    if (found.isEmpty()) {
      throw new AssertionError(CaseFinder.noCasesError(folder));
    }
    return found.stream().map(golden -> new GoldenCase(nameOf(golden.file()), golden, settings));
  }

  /** Returns the XML of a tree, for XMLUnit's own assertions. It can be used many times. */
  public static Source sourceOf(Element tree) {
    String xml = Markup.writer("xml").writeString(tree, asInAGoldenFile -> {});
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
    parsers.setAttribute("jdk.xml.maxElementDepth", "0");
    try {
      return new DOMSource(
          parsers.newDocumentBuilder().parse(new InputSource(new StringReader(xml))));
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("the tree cannot be parsed as XML", e);
    }
  }

  private GoldenFiles comparing(boolean isStrict, boolean ignoresLayout, int maxDifferences) {
    return new GoldenFiles(
        folder,
        CaseSettings.of(
            settings.project(),
            new CaseSettings.Comparing(isStrict, ignoresLayout, maxDifferences)));
  }

  private String nameOf(Path file) {
    return file.equals(folder)
        ? String.valueOf(file.getFileName())
        : FileTree.withSlashes(folder.relativize(file));
  }
}
