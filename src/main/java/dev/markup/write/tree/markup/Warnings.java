package dev.markup.write.tree.markup;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import dev.markup.tree.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells of what Markup cannot say. */
final class Warnings {
  final Reporter reporter;
  private final Set<List<String>> givenKinds = new HashSet<>();

  Warnings(Reporter reporter) {
    this.reporter = reporter;
  }

  void give(Code code, Node node, String message) {
    reporter.report(Diagnostic.of(code, message, "", node.range()));
  }

  /** Gives only a file's first warning of a code and a kind. */
  void giveOnce(String kind, Code code, Node node, String message) {
    if (givenKinds.add(List.of(node.range().file(), code.id(), kind))) {
      give(code, node, message + ", here and later");
    }
  }
}
