package dev.markup.book;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A link. It may point ahead, so it gets its target when the whole book is known. One that gets
 * none is visited as plain text, so no format can write a dead link.
 */
public final class Link implements Inline {
  private final Attributes attributes;
  private List<Inline> content;
  private @Nullable Anchor anchor;
  private @Nullable String url;

  /** Makes a link that leads nowhere yet. */
  public Link(Attributes attributes, List<Inline> content) {
    this.attributes = attributes;
    this.content = content;
  }

  /** Returns the link's own anchor and attributes. */
  public Attributes attributes() {
    return attributes;
  }

  /** Returns the link's text. */
  public List<Inline> content() {
    return content;
  }

  /** Leads the link to a place in the book. */
  public void pointAt(Anchor target) {
    anchor = target;
  }

  /** Leads the link out of the book. */
  public void pointAt(String target) {
    url = target;
  }

  /** Gives back the brackets that the link was written with. */
  public void restoreBrackets() {
    List<Inline> bracketed = new ArrayList<>(content);
    bracketed.add(0, Words.of("["));
    bracketed.add(Words.of("]"));
    content = bracketed;
  }

  @Override
  public void accept(Visitor visitor) {
    if (anchor != null) {
      visitor.reference(this, anchor);
    } else if (url != null) {
      visitor.link(this, url);
    } else {
      visitor.styled(Styled.plain(attributes.onlyGlobal(), content));
    }
  }
}
