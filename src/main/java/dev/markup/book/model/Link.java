package dev.markup.book.model;

import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.List;
import org.apache.fop.area.Span;
import org.jspecify.annotations.Nullable;

/**
 * A link. It may point ahead, so a pass gives it its target. One that gets none is visited as a
 * plain span, so no renderer can write a dead link.
 */
public final class Link implements Inline {
  /** The class of a link whose text is a generated label, such as "Figure 2". */
  public static final String REFERENCE_CLASS = "markup-ref";

  private final Attributes attributes;
  private List<Inline> children;
  private @Nullable Anchor anchor;
  private @Nullable String url;
  private Range writtenAt = Range.NONE;

  public Link(Attributes attributes, List<Inline> children) {
    this.attributes = attributes;
    this.children = children;
  }

  public Attributes attributes() {
    return attributes;
  }

  @Override
  public List<Inline> children() {
    return children;
  }

  public void pointAt(Anchor target) {
    anchor = target;
  }

  public void pointAt(String target) {
    url = target;
  }

  /** Like {@link #pointAt(String)}, for a URL that may be relative to the file that has it. */
  public void pointAt(String target, Range place) {
    url = target;
    writtenAt = place;
  }

  public Range writtenAt() {
    return writtenAt;
  }

  /** Puts back the brackets that the link was written with. */
  public void restoreBrackets() {
    List<Inline> bracketed = new ArrayList<>(children);
    bracketed.add(0, Inline.Text.of("["));
    bracketed.add(Inline.Text.of("]"));
    children = bracketed;
  }

  @Override
  public void accept(Visitor visitor) {
    if (anchor != null) {
      visitor.internalLink(this, anchor);
    } else if (url != null) {
      visitor.externalLink(this, url);
    } else {
      visitor.span(Span.plain(attributes.onlyGlobal(), children));
    }
  }
}
