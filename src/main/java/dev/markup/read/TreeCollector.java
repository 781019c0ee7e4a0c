package dev.markup.read;

import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a reader's output into one tree. */
public final class TreeCollector implements TreeReceiver {
  private final Range start;
  private final List<Node> blocks = new ArrayList<>();
  private final boolean keepsLayout;
  private Range range;
  private @Nullable Element whole;

  /** {@code name} is the input's name, for the root's range. */
  public TreeCollector(String name) {
    this(name, false);
  }

  public TreeCollector(String name, boolean keepsLayout) {
    this.keepsLayout = keepsLayout;
    start = new Range(name, 1, 1, 1, 1);
    range = start;
  }

  @Override
  public boolean keepsLayout() {
    return keepsLayout;
  }

  @Override
  public void block(Node block, Reporter reporter) {
    blocks.add(block);
    // A note inside a list is moved after the list, though it ends before the list does.
    Range reach = start.through(block.range());
    int later =
        reach.endLine() == range.endLine()
            ? reach.endColumn() - range.endColumn()
            : reach.endLine() - range.endLine();
    range = later > 0 ? reach : range;
  }

  @Override
  public void tree(Element root, Reporter reporter) {
    whole = root;
  }

  public Element root() {
    return whole != null ? whole : new Element(Element.BODY, Map.of(), blocks, range);
  }
}
