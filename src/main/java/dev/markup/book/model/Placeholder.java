package dev.markup.book.model;

import java.util.List;

/** Content that a pass supplies after lowering. Visitors see only that content. */
public final class Placeholder implements Inline {
  private Inline content;

  public Placeholder(Inline fallback) {
    content = fallback;
  }

  public void set(Inline newContent) {
    content = newContent;
  }

  @Override
  public Inline resolved() {
    return content;
  }

  @Override
  public List<Inline> children() {
    return List.of(content);
  }

  @Override
  public void accept(Visitor visitor) {
    content.accept(visitor);
  }
}
