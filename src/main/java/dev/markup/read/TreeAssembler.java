package dev.markup.read;

import dev.markup.notation.PositionAttribute;
import dev.markup.schema.Nesting;
import dev.markup.source.SourceSpan;
import dev.markup.source.UnreadableException;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Builds a tree from the events of an XML or JSON parser, within the limit on {@link Nesting}. */
public final class TreeAssembler {
  private final int depthLimit;
  private final boolean keepsLayout;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<Element> roots = new ArrayList<>();

  private record Open(
      String tag,
      Map<String, String> attributes,
      SourceSpan start,
      List<Node> children,
      Nesting nesting) {}

  /** {@code keepsLayout} is the receiver's {@link TreeReceiver#keepsLayout()}. */
  public TreeAssembler(int depthLimit, boolean keepsLayout) {
    this.keepsLayout = keepsLayout;
    this.depthLimit = depthLimit;
  }

  /** Starts an element. Its position attribute is dropped, since it describes another file. */
  public void open(String tag, Map<String, String> attributes, SourceSpan start) {
    Open parent = open.peek();
    Nesting nesting = parent == null ? Nesting.TOP : parent.nesting.inside(tag);
    if (nesting.levels() > depthLimit) {
      throw new UnreadableException(NestingLimit.passedAt(start, depthLimit));
    }
    Map<String, String> own = keepsLayout ? attributes : PositionAttribute.removeFrom(attributes);
    open.push(new Open(tag, own, start, new ArrayList<>(), nesting));
  }

  /** Adds text to the innermost element. */
  public void text(String text, SourceSpan place) {
    open.getFirst().children.add(new Text(text, place.range()));
  }

  /** Ends the innermost element. {@code withoutLayout} removes the format's indentation from it. */
  public void close(SourceSpan end, UnaryOperator<Element> withoutLayout) {
    Open closed = open.pop();
    Range range = closed.start.through(end).range();
    Element typed = new Element(closed.tag, closed.attributes, closed.children, range);
    Element element = keepsLayout ? typed : withoutLayout.apply(typed);
    if (open.isEmpty()) {
      roots.add(element);
    } else {
      open.getFirst().children.add(element);
    }
  }

  /** Returns whether the root has been closed. */
  public boolean isComplete() {
    return !roots.isEmpty();
  }

  public Element root() {
    return roots.get(0);
  }
}
