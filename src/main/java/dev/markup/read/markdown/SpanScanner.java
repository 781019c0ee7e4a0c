package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.AUTOMATIC_LINK;
import static dev.markup.read.markdown.MarkdownExtraParser.EMAIL;
import static dev.markup.read.markdown.MarkdownExtraParser.END;
import static dev.markup.read.markdown.MarkdownExtraParser.LINE_BREAK;
import static dev.markup.read.markdown.MarkdownExtraParser.TEXT;

import dev.markup.read.LineCursor;
import dev.markup.read.TokenQueue;
import dev.markup.schema.Nesting;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pieces of a phrase in one pass. {@link Atoms} bind tightest, then {@link Brackets},
 * then {@link Emphasis}. What finds no partner is text.
 */
final class SpanScanner {
  private static final boolean[] SPECIAL = LineCursor.marking("\\`<&![]*_\n");

  private final TokenQueue tokens;
  private final Definitions definitions;
  private final Faults faults;

  SpanScanner(TokenQueue tokens, Definitions definitions, Faults faults) {
    this.tokens = tokens;
    this.definitions = definitions;
    this.faults = faults;
  }

  /** Queues the tokens of a phrase, and END. */
  void scan(Stretch phrase, Nesting nesting) {
    new PhraseTokens(phrase, tokens, definitions, faults).add(piecesOf(phrase), nesting);
    tokens.addEnd(END);
  }

  private Pieces piecesOf(Stretch phrase) {
    String text = phrase.text;
    Pieces pieces = new Pieces(text.length());
    Atoms atoms = new Atoms(text);
    Emphasis emphasis = new Emphasis(text, pieces::add);
    Brackets brackets = new Brackets(phrase, pieces, emphasis, definitions, faults);
    for (int at = nextSpecial(text, 0); at < text.length(); at = nextSpecial(text, at)) {
      at =
          switch (text.charAt(at)) {
            case '*', '_' -> emphasis.add(at);
            case '[', '!' -> brackets.open(at);
            case ']' -> brackets.close(at);
            case '\n' -> addBreak(text, at, pieces);
            default -> addAtom(atoms.at(at), at, pieces, brackets);
          };
    }
    emphasis.pairFrom(0);
    return pieces;
  }

  private static int nextSpecial(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) >= SPECIAL.length || !SPECIAL[text.charAt(at)])) {
      at++;
    }
    return at;
  }

  private static int addBreak(String text, int lineEnd, Pieces pieces) {
    int end = Spelling.afterSpace(text, lineEnd);
    if (text.startsWith("  ", lineEnd - 2)) {
      pieces.add(new Piece(LINE_BREAK, Spelling.beforeSpace(text, lineEnd), end, ""));
    }
    return end;
  }

  private static int addAtom(@Nullable Piece atom, int at, Pieces pieces, Brackets brackets) {
    if (atom == null) {
      return at + 1;
    } else if (atom.type() == AUTOMATIC_LINK || atom.type() == EMAIL) {
      brackets.addAutomaticLink(atom);
    } else if (atom.type() != TEXT) {
      pieces.add(atom);
    }
    return atom.end();
  }
}
