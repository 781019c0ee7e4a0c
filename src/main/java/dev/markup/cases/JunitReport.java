package dev.markup.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.Markup;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.FileTree;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Builds the XML report that CI servers read, in the form that Ant and Surefire write. */
public final class JunitReport {
  private final List<Element> cases = new ArrayList<>();
  private Duration total = Duration.ZERO;
  private int failures;
  private int errors;

  /** Adds a case that has run, with the report of its failure if it has one. */
  public void add(Case golden, Duration time, List<String> report) {
    failures += report.isEmpty() ? 0 : 1;
    add(golden, time, "failure", report);
  }

  /** Adds a case that could not run. */
  public void addError(Case golden, Duration time, Diagnostic error) {
    errors++;
    add(golden, time, "error", List.of(error.toString()));
  }

  public byte[] toXml() {
    Element suite =
        Element.of("testsuite")
            .withAttribute("name", "markup")
            .withAttribute("tests", Integer.toString(cases.size()))
            .withAttribute("failures", Integer.toString(failures))
            .withAttribute("errors", Integer.toString(errors))
            .withAttribute("skipped", "0")
            .withAttribute("time", seconds(total))
            .withChildren(
                Stream.concat(
                        cases.stream().flatMap(one -> Stream.<Node>of(Text.of("\n  "), one)),
                        Stream.of(Text.of("\n")))
                    .toList());
    // What XML cannot hold is replaced, which does no harm in a message.
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + Markup.writer("xml").writeString(suite, replaced -> {}))
        .getBytes(UTF_8);
  }

  private void add(Case golden, Duration time, String problem, List<String> report) {
    Path file = golden.file().normalize();
    String folder = FileTree.withSlashes(file.resolveSibling(""));
    total = total.plus(time);
    cases.add(
        Element.of("testcase")
            .withAttribute("classname", folder.isEmpty() ? "markup" : folder)
            .withAttribute("name", String.valueOf(file.getFileName()))
            .withAttribute("file", FileTree.withSlashes(file))
            .withAttribute("time", seconds(time))
            .withChildren(
                report.isEmpty()
                    ? List.of()
                    : List.of(
                        Element.of(problem, Text.of(String.join("\n", report)))
                            .withAttribute("message", report.get(0)))));
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.3f", time.toMillis() / 1000.0);
  }
}
