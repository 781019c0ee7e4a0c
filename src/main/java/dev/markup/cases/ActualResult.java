package dev.markup.cases;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.DefaultProject;
import dev.markup.driver.Pipeline;
import dev.markup.formats.OutputFormat;
import dev.markup.io.OutputSet;
import dev.markup.report.DiagnosticLog;
import dev.markup.tree.Element;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a case gives in one format, whatever its errors.
 *
 * @param tree for a tree format, the one that was written
 * @param isComplete whether it has all of the input, and so can be saved as expected
 */
record ActualResult(String text, Element tree, List<Diagnostic> diagnostics, boolean isComplete) {
  /**
   * Converts as if to the expected file, so that LaTeX's image paths do not depend on the folder.
   */
  static ActualResult of(CaseSettings settings, OutputFormat format, @Nullable Path file)
      throws IOException, BadCaseException {
    List<Element> trees = new ArrayList<>(List.of(Element.of(Element.BODY)));
    DefaultProject project = settings.project();
    if (Case.TREE_FORMATS.contains(format.name())) {
      boolean indents = settings.comparing().ignoresLayout() && format.name().equals("xml");
      project =
          project.withOptions(
              options ->
                  options
                      .withPretty(options.pretty() || indents)
                      .withFilter(
                          (tree, unused) -> {
                            trees.set(0, tree);
                            return tree;
                          }));
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    DiagnosticLog log = new DiagnosticLog(settings.comparing().isStrict(), diagnostics::add);
    Pipeline pipeline =
        project.start(
            format,
            new WriteContext(project.workspace(file), null, progress -> {}),
            log,
            Pipeline.Policy.ALWAYS);
    if (log.readFailure().isPresent()) {
      throw log.readFailure().get();
    }
    String text = pipeline.finish().map(OutputSet::text).orElse("");
    log.finish();
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.code() == Code.EXTENSION_FAILED) {
        throw new BadCaseException(diagnostic);
      }
    }
    return new ActualResult(text, trees.get(0), diagnostics, pipeline.isComplete());
  }
}
