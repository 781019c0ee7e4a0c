package dev.markup.read;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.LineMap;
import dev.markup.report.Reporter;
import dev.markup.source.Edition;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Buffers a document for a writer that needs all of it before it starts. Diagnostics are buffered
 * too, and delivered in source order to the reporter of the block that they are in.
 */
public final class BufferedDocument implements TreeReceiver, Reporter {
  /** Several thousand pages. */
  private static final int MAX_DETAILED_BLOCKS = 50_000;

  private TreeCollector collector;
  private @Nullable Map<String, String> shortTexts;
  private final LineMap<Owner> owners = new LineMap<>();
  private final List<Report> reports = new ArrayList<>();
  private Owner latest = new Owner(0, diagnostic -> {});
  private boolean isDelivering;
  private long inputSize;
  private Edition edition = Edition.FIRST;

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

  /** The input's name is used for the root's range. */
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
    if (shortTexts != null
        && latest.position >= MAX_DETAILED_BLOCKS
        && block instanceof Element element) {
      collector.block(
          CompactNodes.withSharedRanges(element, element.range(), shortTexts), reporter);
      adopt(block.range(), reporter.withoutSource());
    } else {
      collector.block(block, reporter);
      adopt(block.range(), reporter);
    }
  }

  /** Registers the reporter for a file from a position on, without adding content. */
  public void adopt(Range start, Reporter reporter) {
    latest = new Owner(latest.position + 1, reporter);
    owners.start(start, latest);
  }

  /** Gives it a reporter for as long as it has no block. */
  public void setDefaultReporter(Reporter reporter) {
    latest = new Owner(0, reporter);
  }

  /** Returns the size of the inputs, or 0 for a tree that a program has supplied. */
  public long inputSize() {
    return inputSize;
  }

  public void setInputSize(long characters) {
    inputSize = characters;
  }

  /** Returns the latest edition that an input has asked for. */
  public Edition edition() {
    return edition;
  }

  public void requireEdition(Edition wanted) {
    edition = edition.atLeast(wanted);
  }

  /** Returns all the buffered blocks as one tree. */
  public Element root() {
    return collector.root();
  }

  @Override
  public void report(Diagnostic diagnostic) {
    buffer(diagnostic.range(), reporter -> reporter.report(diagnostic));
  }

  @Override
  public void reportCharacter(Diagnostic diagnostic, char character) {
    buffer(diagnostic.range(), reporter -> reporter.reportCharacter(diagnostic, character));
  }

  /**
   * Returns the listener for a file included at a position. Its diagnostics go to that position's
   * reporter. They are buffered to keep their order, except during delivery, when they pass
   * through.
   */
  public Consumer<Diagnostic> listenerAt(Range include) {
    Owner includer = owners.at(include, latest);
    return diagnostic -> {
      if (isDelivering) {
        includer.reporter.report(diagnostic);
      } else {
        reports.add(new Report(includer, include, reporter -> reporter.report(diagnostic)));
      }
    };
  }

  /** Delivers the buffered diagnostics. */
  public void deliverReports() {
    Collections.sort(reports);
    isDelivering = true;
    for (Report report : reports) {
      report.delivery.accept(report.owner.reporter);
    }
    isDelivering = false;
    reports.clear();
  }

  private void buffer(Range range, Consumer<Reporter> delivery) {
    reports.add(new Report(owners.at(range, latest), range, delivery));
  }

  /**
   * Halves the memory of a very long document. Diagnostics about its later blocks then have no
   * excerpt, and a less exact place.
   */
  public void compactIfLong() {
    shortTexts = new HashMap<>();
  }

  /** Like {@link #root}, and forgets the blocks, so that the caller can free them one by one. */
  public Element takeRoot() {
    Element root = root();
    collector = new TreeCollector("");
    return root;
  }
}
