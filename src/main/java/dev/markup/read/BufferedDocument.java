package dev.markup.read;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.LineMap;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * A document for a writer that needs all of it before it starts. What is reported here goes, in
 * order of place, to the reporter that came with the block at that place.
 */
public final class BufferedDocument implements TreeReceiver, Reporter {
  private final TreeCollector collector;
  private final LineMap<Owner> owners = new LineMap<>();
  private final List<Report> reports = new ArrayList<>();
  private Owner latest = new Owner(0, diagnostic -> {});
  private boolean isDelivering;

  private record Owner(int position, Reporter reporter) {}

  private record Report(Owner owner, Range range, Consumer<Reporter> delivery)
      implements Comparable<Report> {
    @Override
    public int compareTo(Report other) {
      int order = Integer.compare(owner.position, other.owner.position);
      order = order != 0 ? order : Integer.compare(range.line(), other.range.line());
      return order != 0 ? order : Integer.compare(range.column(), other.range.column());
    }
  }

  /** Takes the name of the input, for the root's range. */
  public BufferedDocument(String name) {
    collector = new TreeCollector(name);
  }

  @Override
  public void tree(Element root, Reporter reporter) {
    collector.tree(root, reporter);
    adopt(Range.ofFile(root.range().file()), reporter);
  }

  @Override
  public void block(Node block, Reporter reporter) {
    collector.block(block, reporter);
    adopt(block.range(), reporter);
  }

  /** Takes the reporter for a file from some place on, without taking any content. */
  public void adopt(Range start, Reporter reporter) {
    latest = new Owner(latest.position + 1, reporter);
    owners.start(start, latest);
  }

  /** Returns all that it has taken, as one tree. */
  public Element root() {
    return collector.root();
  }

  @Override
  public void report(Diagnostic diagnostic) {
    hold(diagnostic.range(), reporter -> reporter.report(diagnostic));
  }

  @Override
  public void reportCharacter(Diagnostic diagnostic, char character) {
    hold(diagnostic.range(), reporter -> reporter.reportCharacter(diagnostic, character));
  }

  /**
   * Returns the listener for a file that is included at a place. It reports by way of that place's
   * reporter: what the file's reader finds waits its turn, and what comes in its turn passes.
   */
  public Consumer<Diagnostic> listenerAt(Range include) {
    Owner includer = owners.at(include, latest);
    return found -> {
      if (isDelivering) {
        includer.reporter.report(found);
      } else {
        reports.add(new Report(includer, include, reporter -> reporter.report(found)));
      }
    };
  }

  /** Passes on all that has been reported. */
  public void deliverReports() {
    Collections.sort(reports);
    isDelivering = true;
    for (Report report : reports) {
      report.delivery.accept(report.owner.reporter);
    }
    isDelivering = false;
    reports.clear();
  }

  private void hold(Range range, Consumer<Reporter> delivery) {
    reports.add(new Report(owners.at(range, latest), range, delivery));
  }
}
