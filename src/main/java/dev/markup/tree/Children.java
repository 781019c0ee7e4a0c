package dev.markup.tree;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An element's children: no two text nodes are adjacent and none is empty. The JDK's immutable
 * lists are of several classes, which would make the calls in every tree traversal polymorphic.
 */
final class Children extends AbstractList<Node> implements RandomAccess {
  private static final Children NONE = new Children(new Object[0]);

  private final Object[] nodes;

  private Children(Object[] nodes) {
    this.nodes = nodes;
  }

  static List<Node> copyOf(List<? extends Node> nodes) {
    if (nodes instanceof Children normal) {
      return normal;
    }
    Children copy = nodes.isEmpty() ? NONE : new Children(nodes.toArray());
    return copy.isNormal() ? copy : copy.joined();
  }

  @Override
  public Node get(int index) {
    return (Node) nodes[index];
  }

  @Override
  public int size() {
    return nodes.length;
  }

  @Override
  public Iterator<Node> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < nodes.length;
      }

      @Override
      public Node next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return get(next++);
      }
    };
  }

  private boolean isNormal() {
    for (int i = 0; i < nodes.length; i++) {
      if (Objects.requireNonNull(nodes[i], "child") instanceof Text run
          && (run.text().isEmpty() || (i > 0 && nodes[i - 1] instanceof Text))) {
        return false;
      }
    }
    return true;
  }

  private Children joined() {
    List<Node> result = new ArrayList<>(nodes.length);
    int runStart = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] instanceof Element element) {
        addJoined(runStart, i, result);
        result.add(element);
        runStart = i + 1;
      }
    }
    addJoined(runStart, nodes.length, result);
    return new Children(result.toArray());
  }

  private void addJoined(int from, int to, List<Node> result) {
    Node run = to - from == 1 ? get(from) : joined(from, to);
    if (!run.text().isEmpty()) {
      result.add(run);
    }
  }

  private Text joined(int from, int to) {
    String[] texts = new String[to - from];
    Range range = Range.NONE;
    for (int i = from; i < to; i++) {
      texts[i - from] = get(i).text();
      range = range.through(get(i).range());
    }
    return new Text(String.join("", texts), range);
  }
}
