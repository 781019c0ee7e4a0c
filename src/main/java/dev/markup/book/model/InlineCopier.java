package dev.markup.book.model;

import java.util.ArrayList;
import java.util.List;

/** Copies inline content for use elsewhere, without what may occur only once in a book. */
final class InlineCopier implements Inline.Visitor {
  private final List<Inline> kept = new ArrayList<>();

  private InlineCopier() {}

  static List<Inline> of(List<Inline> content) {
    InlineCopier copier = new InlineCopier();
    copier.visitAll(content);
    return copier.kept;
  }

  @Override
  public void text(Inline.Text text) {
    kept.add(text);
  }

  @Override
  public void span(Inline.Span span) {
    List<Inline> inner = of(span.children());
    if (inner.stream().allMatch(one -> one instanceof Inline.Text text && text.text().isBlank())) {
      kept.addAll(inner);
    } else {
      kept.add(new Inline.Span(span.attributes().onlyStyle(), span.tag(), span.style(), inner));
    }
  }

  @Override
  public void internalLink(Link link, Anchor target) {
    visitAll(link.children());
  }

  @Override
  public void externalLink(Link link, String url) {
    visitAll(link.children());
  }

  @Override
  public void noteMark(Inline.NoteMark mark) {}

  @Override
  public void picture(Inline.Picture picture) {
    kept.add(new Inline.Text(picture.alt(), picture.range()));
  }

  @Override
  public void lineBreak() {
    kept.add(Inline.Text.of(" "));
  }

  @Override
  public void raw(String code) {}

  @Override
  public void pageNumber(Anchor target) {
    kept.add(new Inline.PageNumber(target));
  }

  @Override
  public void maths(Inline.Maths maths) {
    kept.add(maths);
  }
}
