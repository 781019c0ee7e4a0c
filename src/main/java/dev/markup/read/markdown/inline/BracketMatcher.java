package dev.markup.read.markdown.inline;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.IMAGE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.LINK_CLOSE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.LINK_OPEN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.NOTE_REFERENCE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.REFERENCE;

import dev.markup.read.markdown.syntax.JoinedLines;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import dev.markup.read.markdown.syntax.MarkdownText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Pairs square brackets, and decides which pairs are links, images and note references. */
final class BracketMatcher {
  private final JoinedLines lines;
  private final String text;
  private final InlineTokenIndex tokens;
  private final EmphasisMatcher emphasis;
  private final Definitions definitions;
  private final MarkdownDiagnostics diagnostics;
  private final LinkTargetScanner targets;
  private final Deque<Opener> openers = new ArrayDeque<>();

  /** The offsets of the tokens of each link so far. An enclosing link turns them back into text. */
  private final List<Integer> linkTokens = new ArrayList<>();

  private int lastBracket = -1;

  /** A {@code [}, with the number of emphasis runs and link tokens before it. */
  private record Opener(int at, boolean isImage, int emphasisMark, int linkTokens) {}

  BracketMatcher(
      JoinedLines lines,
      InlineTokenIndex tokens,
      EmphasisMatcher emphasis,
      Definitions definitions,
      MarkdownDiagnostics diagnostics) {
    this.lines = lines;
    this.text = lines.text;
    this.tokens = tokens;
    this.emphasis = emphasis;
    this.definitions = definitions;
    this.diagnostics = diagnostics;
    this.targets = new LinkTargetScanner(text);
  }

  /** Handles a {@code [} or a {@code !}, and returns the offset after it. */
  int open(int at) {
    boolean isImage = text.startsWith("![", at);
    if (!isImage && text.charAt(at) == '!') {
      return at + 1;
    }
    lastBracket = isImage ? at + 1 : at;
    openers.push(new Opener(lastBracket, isImage, emphasis.mark(), linkTokens.size()));
    return lastBracket + 1;
  }

  void addAutomaticLink(InlineToken link) {
    tokens.add(link);
    linkTokens.add(link.start());
  }

  /** Handles a {@code ]}, and returns the offset after it and any target. */
  int close(int at) {
    Opener opener = openers.poll();
    if (opener == null) {
      return at + 1;
    }
    // Text that contains brackets cannot be a name, so no text is copied twice.
    String name = opener.at == lastBracket ? text.substring(opener.at + 1, at) : "";
    lastBracket = at;
    if (name.startsWith("^") && definitions.hasNote(name.substring(1))) {
      emphasis.pairFrom(opener.emphasisMark);
      tokens.add(new InlineToken(NOTE_REFERENCE, opener.at, at + 1, name.substring(1)));
      return at + 1;
    }
    List<InlineToken> target = targetAfter(opener, at + 1, name);
    if (target.isEmpty()) {
      return at + 1;
    }
    emphasis.pairFrom(opener.emphasisMark);
    return opener.isImage ? addImage(opener, at, target) : addLink(opener, at, target);
  }

  private int addImage(Opener opener, int closer, List<InlineToken> target) {
    InlineToken image = new InlineToken(IMAGE, opener.at - 1, closer + 1, "", target);
    tokens.add(image);
    return image.after();
  }

  private int addLink(Opener opener, int closer, List<InlineToken> target) {
    List<Integer> inner = linkTokens.subList(opener.linkTokens, linkTokens.size());
    inner.forEach(tokens::remove);
    inner.clear();
    InlineToken close = new InlineToken(LINK_CLOSE, closer, closer + 1, "", target);
    tokens.add(new InlineToken(LINK_OPEN, opener.at, opener.at + 1, ""));
    tokens.add(close);
    linkTokens.add(opener.at);
    linkTokens.add(closer);
    return close.after();
  }

  private List<InlineToken> targetAfter(Opener opener, int start, String ownName) {
    int next = afterGap(start);
    int parenthesis = opener.isImage ? next : start;
    if (targets.startsAt(parenthesis)) {
      return targets.at(parenthesis);
    }
    int end = endOfName(next);
    String explicitName = end < 0 ? "" : text.substring(next + 1, end - 1);
    String name = explicitName.isBlank() ? ownName : explicitName;
    if (end >= 0 && definitions.hasLink(name)) {
      return List.of(new InlineToken(REFERENCE, next, end, name));
    }
    warnIfLinkLike(opener, start, next == start && end >= 0 ? name : "", ownName);
    return definitions.hasLink(ownName)
        ? List.of(new InlineToken(REFERENCE, start, start, ownName))
        : List.of();
  }

  /**
   * Warns about text that looks like a link or reference. An index such as {@code a[i][j]} does
   * not.
   */
  private void warnIfLinkLike(Opener opener, int after, String name, String ownName) {
    if (ownName.length() > 1 && ownName.startsWith("^")) {
      diagnostics.undefinedNote(lines.sourceSpan(opener.at, after), ownName.substring(1));
    } else if (opener.at > 0
        && (MarkdownText.isWordCharacter(text.codePointBefore(opener.at))
            || text.charAt(opener.at - 1) == ']')) {
      return;
    } else if (!name.isEmpty()) {
      diagnostics.undefinedLink(lines.sourceSpan(opener.at, after), name);
    } else if (text.startsWith("(", after) && !definitions.hasLink(ownName)) {
      diagnostics.malformedTarget(lines.sourceSpan(after, after + 1));
    }
  }

  /** A space, a line end or both may precede a reference's name. */
  private int afterGap(int start) {
    int at = text.startsWith(" ", start) ? start + 1 : start;
    return text.startsWith("\n", at) ? MarkdownText.afterSpace(text, at) : at;
  }

  /** Returns the end of a bracketed reference name, or -1 if there is none. */
  private int endOfName(int start) {
    if (!text.startsWith("[", start) || text.startsWith("^", start + 1)) {
      return -1;
    }
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '[' && text.charAt(at) != ']') {
      at++;
    }
    return text.startsWith("]", at) && !targets.startsAt(at + 1) ? at + 1 : -1;
  }
}
