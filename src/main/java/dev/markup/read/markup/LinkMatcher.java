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
 * Matches the brackets of one paragraph without lookahead. Each is queued as TEXT, and those that
 * form a link are retyped when the paragraph ends.
 */
final class LinkMatcher {
  private final List<Link> candidates = new ArrayList<>();

  /** An opening bracket, with its bar and closing bracket once they are found. */
  static final class Link {
    private final int position;
    private final SourceToken opener;
    private @Nullable SourceToken bar;
    private @Nullable SourceToken closer;
    private boolean suppressed;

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

    /** Gives a closed link's tokens their types. Returns false if the link is unclosed. */
    private boolean retypeTokens(int openerType) {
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

  /** Links do not nest, so brackets in the tags inside this link stay text. */
  void close(Link link, SourceToken bracket) {
    link.closer = bracket;
    while (candidates.size() > link.position + 1) {
      candidates.remove(candidates.size() - 1);
    }
  }

  /** A link whose {@code ]} fell inside an unclosed tag is not reported as a second problem. */
  void suppressCutOffLinks(List<InlineScope> stillOpen) {
    boolean hasInnerBracket = false;
    for (int level = stillOpen.size() - 1; level >= 0; level--) {
      InlineScope scope = stillOpen.get(level);
      Link link = scope.openLink();
      if (link != null) {
        link.suppressed = hasInnerBracket;
      }
      hasInnerBracket |= scope.hasUnmatchedBracket();
    }
  }

  void resolve(MarkupDiagnostics diagnostics) {
    for (Link link : candidates) {
      if (!link.retypeTokens(LINK_OPEN) && !link.suppressed) {
        diagnostics.unclosedLink(link.opener());
      }
    }
  }

  void resolveAsDefinition() {
    candidates.get(0).retypeTokens(LINK_DEFINITION_OPEN);
  }
}
