package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.IMAGE;
import static dev.markup.read.markdown.MarkdownExtraParser.LINK_CLOSE;
import static dev.markup.read.markdown.MarkdownExtraParser.LINK_OPEN;
import static dev.markup.read.markdown.MarkdownExtraParser.NOTE_REFERENCE;
import static dev.markup.read.markdown.MarkdownExtraParser.REFERENCE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Pairs the square brackets of a phrase, and tells which pairs are links, images and notes. */
final class Brackets {
  private final Stretch phrase;
  private final String text;
  private final Pieces pieces;
  private final Emphasis emphasis;
  private final Definitions definitions;
  private final Faults faults;
  private final WrittenTargets written;
  private final Deque<Opener> openers = new ArrayDeque<>();

  /** The offsets of the pieces of each link so far. A link around one makes it text again. */
  private final List<Integer> linkPieces = new ArrayList<>();

  private int lastBracket = -1;

  /** A {@code [}, and how many runs of emphasis and pieces of links came before it. */
  private record Opener(int at, boolean isImage, int runs, int linkPieces) {}

  Brackets(
      Stretch phrase, Pieces pieces, Emphasis emphasis, Definitions definitions, Faults faults) {
    this.phrase = phrase;
    this.text = phrase.text;
    this.pieces = pieces;
    this.emphasis = emphasis;
    this.definitions = definitions;
    this.faults = faults;
    this.written = new WrittenTargets(text);
  }

  /** Takes a {@code [} or a {@code !}, and returns the offset after it. */
  int open(int at) {
    boolean isImage = text.startsWith("![", at);
    if (!isImage && text.charAt(at) == '!') {
      return at + 1;
    }
    lastBracket = isImage ? at + 1 : at;
    openers.push(new Opener(lastBracket, isImage, emphasis.mark(), linkPieces.size()));
    return lastBracket + 1;
  }

  void addAutomaticLink(Piece link) {
    pieces.add(link);
    linkPieces.add(link.start());
  }

  /** Takes a {@code ]}, and returns the offset after it and any target. */
  int close(int at) {
    Opener opener = openers.poll();
    if (opener == null) {
      return at + 1;
    }
    // Text with brackets in it is no name, so no text is copied twice.
    String name = opener.at == lastBracket ? text.substring(opener.at + 1, at) : "";
    lastBracket = at;
    if (name.startsWith("^") && definitions.hasNote(name.substring(1))) {
      emphasis.pairFrom(opener.runs);
      pieces.add(new Piece(NOTE_REFERENCE, opener.at, at + 1, name.substring(1)));
      return at + 1;
    }
    List<Piece> target = targetAfter(opener, at + 1, name);
    if (target.isEmpty()) {
      return at + 1;
    }
    emphasis.pairFrom(opener.runs);
    return opener.isImage ? addImage(opener, at, target) : addLink(opener, at, target);
  }

  private int addImage(Opener opener, int closer, List<Piece> target) {
    Piece image = new Piece(IMAGE, opener.at - 1, closer + 1, "", target);
    pieces.add(image);
    return image.after();
  }

  private int addLink(Opener opener, int closer, List<Piece> target) {
    List<Integer> inner = linkPieces.subList(opener.linkPieces, linkPieces.size());
    inner.forEach(pieces::remove);
    inner.clear();
    Piece close = new Piece(LINK_CLOSE, closer, closer + 1, "", target);
    pieces.add(new Piece(LINK_OPEN, opener.at, opener.at + 1, ""));
    pieces.add(close);
    linkPieces.add(opener.at);
    linkPieces.add(closer);
    return close.after();
  }

  private List<Piece> targetAfter(Opener opener, int start, String ownName) {
    int next = afterGap(start);
    int parenthesis = opener.isImage ? next : start;
    if (written.startsAt(parenthesis)) {
      return written.at(parenthesis);
    }
    int end = endOfName(next);
    String typed = end < 0 ? "" : text.substring(next + 1, end - 1);
    String name = typed.isBlank() ? ownName : typed;
    if (end >= 0 && definitions.hasLink(name)) {
      return List.of(new Piece(REFERENCE, next, end, name));
    }
    doubt(opener, start, next == start && end >= 0 ? name : "", ownName);
    return definitions.hasLink(ownName)
        ? List.of(new Piece(REFERENCE, start, start, ownName))
        : List.of();
  }

  /** Warns of what looks like a reference or a link. An index, as in {@code a[i][j]}, does not. */
  private void doubt(Opener opener, int after, String name, String ownName) {
    if (ownName.length() > 1 && ownName.startsWith("^")) {
      faults.undefinedNote(phrase.sourceSpan(opener.at, after), ownName.substring(1));
    } else if (opener.at > 0
        && (Spelling.isOfWord(text.codePointBefore(opener.at))
            || text.charAt(opener.at - 1) == ']')) {
      return;
    } else if (!name.isEmpty()) {
      faults.undefinedLink(phrase.sourceSpan(opener.at, after), name);
    } else if (text.startsWith("(", after) && !definitions.hasLink(ownName)) {
      faults.badTarget(phrase.sourceSpan(after, after + 1));
    }
  }

  /** A space, a line end or both may stand before a reference's name. */
  private int afterGap(int start) {
    int at = text.startsWith(" ", start) ? start + 1 : start;
    return text.startsWith("\n", at) ? Spelling.afterSpace(text, at) : at;
  }

  /** Returns the end of a name in brackets, or -1 if none is there that could be a reference's. */
  private int endOfName(int start) {
    if (!text.startsWith("[", start) || text.startsWith("^", start + 1)) {
      return -1;
    }
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '[' && text.charAt(at) != ']') {
      at++;
    }
    return text.startsWith("]", at) && !written.startsAt(at + 1) ? at + 1 : -1;
  }
}
