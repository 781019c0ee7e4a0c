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
  private boolean hasWarned;

  WriterWarnings(Reporter reporter) {
    this.reporter = reporter;
  }

  boolean isEmpty() {
    return !hasWarned && reportedKinds.isEmpty();
  }

  void warn(Code code, Node node, String message) {
    hasWarned = true;
    reporter.report(Diagnostic.of(code, message, "", node.range()));
  }

  /** Reports only the first warning of each code and kind in a file. */
  void warnOnce(String kind, Code code, Node node, String message) {
    warnOnce(kind, code, node, message, "");
  }

  void warnOnce(String kind, Code code, Node node, String message, String fix) {
    if (reportedKinds.add(List.of(node.range().file(), code.id(), kind))) {
      reporter.report(Diagnostic.of(code, message + ", here and later", fix, node.range()));
    }
  }
}
