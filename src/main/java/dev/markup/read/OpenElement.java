package dev.markup.read;

import dev.markup.grammar.ElementType;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * An element that is being built. Whatever a token gives it that finds no place, as can happen with
 * an edited grammar, ends up in it as text.
 */
public final class OpenElement {
  private static final int MIN_COMPACTED_COUNT = 256;

  private final @Nullable OpenElement parent;
  private final int depth;
  private SourceSpan start;
  private @Nullable SourceSpan end;
  private String tag;
  private Map<String, String> attributes = Map.of();
  private final List<Node> children = new ArrayList<>(4);
  private List<SourceToken> held = List.of();
  private @Nullable Object state;
  private int firstType = Token.INVALID_TYPE;
  private int partCount;
  private int compactedCount;
  private boolean isAfterEnd;

  /** Without a type it stands for the root, which passes its content on as it comes. */
  OpenElement(@Nullable ElementType type, @Nullable OpenElement parent, SourceSpan start) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.start = start;
    this.tag = type == null ? "" : type.tag();
    if (type != null && !type.attributes().isEmpty()) {
      attributes = new LinkedHashMap<>(type.attributes());
    }
  }

  /** Returns the element around this one. The root is its own parent. */
  public OpenElement parent() {
    return parent == null ? this : parent;
  }

  /** Returns the tag so far. The root has none. */
  public String tag() {
    return tag;
  }

  /** Returns the type of the first token that is in no element below this one. */
  public int firstType() {
    return firstType;
  }

  /** Returns how many runs of text and inner elements have been added. */
  public int partCount() {
    return partCount;
  }

  /** Returns the content so far, which may be changed. */
  public List<Node> children() {
    return children;
  }

  /** Returns the span of its tokens, once it is closed. */
  public SourceSpan sourceSpan() {
    return end == null ? start.startPoint() : start.through(end);
  }

  public Range range() {
    return end == null ? start.startPoint().range() : start.rangeThrough(end);
  }

  public void addText(String text, SourceSpan place) {
    add(new Text(text, place.range()));
  }

  public void add(Node node) {
    if (isAfterEnd && node instanceof Text) {
      separateWords();
    }
    isAfterEnd = false;
    partCount++;
    children.add(node);
  }

  public void addAll(List<Node> nodes) {
    if (nodes.size() == 1) {
      add(nodes.get(0));
    } else if (!nodes.isEmpty()) {
      partCount++;
      children.addAll(nodes);
    }
  }

  /** Adds text that is no part of the words around it. */
  public void addApart(String text, SourceSpan place) {
    addText(" " + text + " ", place);
  }

  /** Gives the element a token's name: as its tag if that is {@code name}, else as an attribute. */
  public void setName(String name, SourceSpan place) {
    if (tag.equals(ElementType.NAMED_BY_TOKEN)) {
      tag = name;
    } else {
      setAttribute("name", name, place);
    }
  }

  /** Counts on from a tag such as {@code h1}. Any other tag gets the attribute {@code level}. */
  public void setLevel(int level, SourceSpan place) {
    if (tag.length() == 2 && tag.charAt(0) == 'h' && Character.isDigit(tag.charAt(1))) {
      tag = "h" + (Character.digit(tag.charAt(1), 10) + level - 1);
    } else if (!tag.isEmpty()) {
      setAttribute("level", Integer.toString(level), place);
    }
  }

  public void setAttribute(String name, String value, SourceSpan place) {
    if (attributes.isEmpty() && !tag.isEmpty()) {
      attributes = new LinkedHashMap<>(4);
    }
    String earlier = tag.isEmpty() ? null : attributes.putIfAbsent(name, value);
    if (tag.isEmpty() || (earlier != null && !earlier.equals(value))) {
      addApart(name + "=" + value, place);
    }
  }

  public void setAttributes(Map<String, String> values, SourceSpan place) {
    if (!values.isEmpty()) {
      values.forEach((name, value) -> setAttribute(name, value, place));
    }
  }

  /** Keeps a token until the element is complete. Unless it is taken then, it becomes text. */
  public void hold(SourceToken token) {
    held = held.isEmpty() ? new ArrayList<>() : held;
    held.add(token);
  }

  public boolean hasAttributes() {
    return !attributes.isEmpty();
  }

  public boolean holdsTokens() {
    return !held.isEmpty();
  }

  /** Removes and returns the first held token of a type. */
  public @Nullable SourceToken take(int type) {
    for (int i = 0; i < held.size(); i++) {
      if (held.get(i).getType() == type) {
        return held.remove(i);
      }
    }
    return null;
  }

  /** Removes and returns all the held tokens of a type. */
  public List<SourceToken> takeAll(int type) {
    List<SourceToken> taken = new ArrayList<>();
    List<SourceToken> others = new ArrayList<>();
    for (SourceToken token : held) {
      (token.getType() == type ? taken : others).add(token);
    }
    held = others;
    return taken;
  }

  /** Attaches what a language's builder needs to remember about this element. */
  public void attach(Object value) {
    state = value;
  }

  /** Returns what has been {@linkplain #attach attached}, if it is of a class. */
  public <T> @Nullable T attached(Class<T> kind) {
    return kind.isInstance(state) ? kind.cast(state) : null;
  }

  /** Returns the finished element, or for the root its content. */
  public List<Node> build() {
    return build(range());
  }

  /** Like {@link #build()}, with another range. */
  public List<Node> build(Range range) {
    return tag.isEmpty()
        ? List.copyOf(children)
        : List.of(new Element(tag, attributes, children, range));
  }

  /** Returns the held tokens that nothing has taken, as text. */
  List<Node> leftovers() {
    if (held.isEmpty()) {
      return List.of();
    }
    return List.of(new Text(" " + new RejectedTokens(held, false).text() + " ", range()));
  }

  int depth() {
    return depth;
  }

  void noteToken(int type) {
    firstType = firstType == Token.INVALID_TYPE ? type : firstType;
  }

  /** Notes the end of a run of inline content, whose last word must not join the next. */
  void noteEnd() {
    isAfterEnd = true;
    if (tag.isEmpty()) {
      separateWords();
    }
  }

  private void separateWords() {
    if (!children.isEmpty() && children.get(children.size() - 1) instanceof Text last) {
      children.add(new Text(" ", last.range()));
    }
    isAfterEnd = false;
  }

  /** An element that matched nothing ends where it starts. */
  void endAt(SourceSpan last) {
    long lines = last.last().number() - start.first().number();
    end = lines < 0 || (lines == 0 && last.end() < start.start()) ? null : last;
  }

  void startAt(SourceSpan first) {
    start = first;
  }

  /** Empties the root, once its content has been passed on. */
  void clear() {
    children.clear();
    held = List.of();
    state = null;
    firstType = Token.INVALID_TYPE;
    partCount = 0;
    compactedCount = 0;
  }

  /** Makes the newest content smaller, in a very large block. */
  void compact() {
    if (children.size() - compactedCount > MIN_COMPACTED_COUNT) {
      List<Node> newest = children.subList(compactedCount, children.size());
      List<Node> compacted = CompactNodes.of(newest);
      newest.clear();
      children.addAll(compacted);
      compactedCount = children.size();
    }
  }
}
