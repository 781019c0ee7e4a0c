package dev.markup.write.tree.markup;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import dev.markup.tree.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reports what Markup cannot express. */
final class WriterWarnings {
  final Reporter reporter;
  private final Set<List<String>> reportedKinds = new HashSet<>();

  WriterWarnings(Reporter reporter) {
    this.reporter = reporter;
  }

  void warn(Code code, Node node, String message) {
    reporter.report(Diagnostic.of(code, message, "", node.range()));
  }

  /** Reports only the first warning of each code and kind in a file. */
  void warnOnce(String kind, Code code, Node node, String message) {
    if (reportedKinds.add(List.of(node.range().file(), code.id(), kind))) {
      warn(code, node, message + ", here and later");
    }
  }
}
