package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.KEY_START;
import static dev.markup.read.markup.MarkupParser.LINK_CLOSE;
import static dev.markup.read.markup.MarkupParser.LINK_DEFINITION_OPEN;
import static dev.markup.read.markup.MarkupParser.LINK_OPEN;

import dev.markup.read.SourceToken;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the brackets of one paragraph without looking ahead. Each is queued as TEXT, and those that
 * have turned out to make a link are retyped when the paragraph ends.
 */
final class Links {
  private final List<Link> candidates = new ArrayList<>();

  /** An opening bracket, and what has been found of the rest of its link. */
  static final class Link {
    private final int position;
    private final SourceToken opener;
    private @Nullable SourceToken bar;
    private @Nullable SourceToken closer;
    private boolean excused;

    private Link(int position, SourceToken opener) {
      this.position = position;
      this.opener = opener;
    }

    SourceSpan opener() {
      return opener.sourceSpan();
    }

    boolean hasBar() {
      return bar != null;
    }

    void setBar(SourceToken token) {
      bar = token;
    }

    /** Returns whether the link is closed, having given its tokens their types if so. */
    private boolean promote(int openerType) {
      if (closer == null) {
        return false;
      }
      opener.retype(openerType);
      closer.retype(LINK_CLOSE);
      if (bar != null) {
        bar.retype(KEY_START);
      }
      return true;
    }
  }

  Link open(SourceToken bracket) {
    Link link = new Link(candidates.size(), bracket);
    candidates.add(link);
    return link;
  }

  /** Links do not nest, so the brackets in the tags inside this one stay text. */
  void close(Link link, SourceToken bracket) {
    link.closer = bracket;
    while (candidates.size() > link.position + 1) {
      candidates.remove(candidates.size() - 1);
    }
  }

  /** A link whose bracket fell inside an unclosed tag is no second fault. */
  void excuseCutOff(List<Span> stillOpen) {
    boolean bracketFurtherIn = false;
    for (int level = stillOpen.size() - 1; level >= 0; level--) {
      Span span = stillOpen.get(level);
      Link link = span.openLink();
      if (link != null) {
        link.excused = bracketFurtherIn;
      }
      bracketFurtherIn |= span.holdsLoneBracket();
    }
  }

  void settle(Faults faults) {
    for (Link link : candidates) {
      if (!link.promote(LINK_OPEN) && !link.excused) {
        faults.unclosedLink(link.opener());
      }
    }
  }

  void settleAsDefinition() {
    candidates.get(0).promote(LINK_DEFINITION_OPEN);
  }
}
