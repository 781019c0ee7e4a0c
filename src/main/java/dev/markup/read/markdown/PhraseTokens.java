package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.ABBREVIATION;
import static dev.markup.read.markdown.MarkdownExtraParser.AUTOMATIC_LINK;
import static dev.markup.read.markdown.MarkdownExtraParser.CODE;
import static dev.markup.read.markdown.MarkdownExtraParser.EMAIL;
import static dev.markup.read.markdown.MarkdownExtraParser.EMPHASIS_CLOSE;
import static dev.markup.read.markdown.MarkdownExtraParser.EMPHASIS_OPEN;
import static dev.markup.read.markdown.MarkdownExtraParser.END;
import static dev.markup.read.markdown.MarkdownExtraParser.ENTITY;
import static dev.markup.read.markdown.MarkdownExtraParser.ESCAPE;
import static dev.markup.read.markdown.MarkdownExtraParser.HTML_TAG;
import static dev.markup.read.markdown.MarkdownExtraParser.IMAGE;
import static dev.markup.read.markdown.MarkdownExtraParser.LINE_BREAK;
import static dev.markup.read.markdown.MarkdownExtraParser.LINK_CLOSE;
import static dev.markup.read.markdown.MarkdownExtraParser.LINK_OPEN;
import static dev.markup.read.markdown.MarkdownExtraParser.NOTE_REFERENCE;
import static dev.markup.read.markdown.MarkdownExtraParser.REFERENCE;
import static dev.markup.read.markdown.MarkdownExtraParser.STRONG_CLOSE;
import static dev.markup.read.markdown.MarkdownExtraParser.STRONG_OPEN;
import static dev.markup.read.markdown.MarkdownExtraParser.TEXT;

import dev.markup.read.TokenQueue;
import dev.markup.schema.Nesting;
import dev.markup.source.SourceSpan;
import java.util.ArrayDeque;
import java.util.Deque;

/** Queues a phrase's pieces in order, with the text between them and the abbreviations in that. */
final class PhraseTokens {
  private final Stretch phrase;
  private final TokenQueue tokens;
  private final Definitions definitions;
  private final Faults faults;
  private final Deque<Nesting> open = new ArrayDeque<>();

  /** The offset after the last token. */
  private int done;

  private int lastType = END;

  PhraseTokens(Stretch phrase, TokenQueue tokens, Definitions definitions, Faults faults) {
    this.phrase = phrase;
    this.tokens = tokens;
    this.definitions = definitions;
    this.faults = faults;
  }

  void add(Pieces pieces, Nesting nesting) {
    open.push(nesting);
    for (Piece piece = pieces.from(0); piece != null; piece = pieces.from(piece.after())) {
      boolean isCloser =
          piece.type() == EMPHASIS_CLOSE
              || piece.type() == STRONG_CLOSE
              || piece.type() == LINK_CLOSE;
      if (isCloser ? faults.fits(open.element()) : admits(piece)) {
        addText(piece.start(), piece.type());
        queue(piece);
        for (int i = 0; i < piece.target().size(); i++) {
          queue(piece.target().get(i));
        }
      }
      if (isCloser) {
        open.pop();
      } else if (piece.type() == EMPHASIS_OPEN
          || piece.type() == STRONG_OPEN
          || piece.type() == LINK_OPEN) {
        open.push(inside(piece));
      }
    }
    addText(phrase.text.length(), END);
  }

  /** A piece past the nesting limit stays text. */
  private boolean admits(Piece piece) {
    Nesting inside = inside(piece);
    return faults.fits(inside)
        || faults.admits(inside, phrase.sourceSpan(piece.start(), piece.end()));
  }

  private Nesting inside(Piece piece) {
    Nesting here = open.element();
    return switch (piece.type()) {
      case ESCAPE, ENTITY -> here;
      case LINK_OPEN, AUTOMATIC_LINK, EMAIL -> here.inside("link");
      case CODE -> here.inside("code");
      case HTML_TAG -> here.inside("raw");
      case LINE_BREAK -> here.inside("br");
      case NOTE_REFERENCE -> here.inside("note_ref");
      default -> here.deeper(1);
    };
  }

  private void addText(int end, int nextType) {
    if (!definitions.abbreviations.isEmpty()) {
      addAbbreviations(end, nextType);
    }
    queueText(end);
  }

  /** A word that touches a tag is left alone, since the tag may be an {@code abbr} of its own. */
  private void addAbbreviations(int end, int nextType) {
    int start = done;
    String run = phrase.text.substring(start, end);
    int at = lastType == HTML_TAG ? 1 : 0;
    while (at < run.length()) {
      int after = definitions.abbreviations.endOfWordAt(run, at);
      if (after >= 0 && (after < run.length() || nextType != HTML_TAG)) {
        Piece word = new Piece(ABBREVIATION, start + at, start + after, run.substring(at, after));
        if (admits(word)) {
          queueText(word.start());
          queue(word);
        }
      }
      at = Math.max(after, at + 1);
    }
  }

  private void queueText(int end) {
    if (done < end) {
      queue(new Piece(TEXT, done, end, phrase.text.substring(done, end)));
    }
  }

  private void queue(Piece piece) {
    // An image can hold others, so its text is copied only if it is the outermost.
    String text =
        piece.type() == IMAGE
            ? phrase.text.substring(piece.start() + 2, piece.end() - 1)
            : piece.text();
    SourceSpan place = phrase.sourceSpan(piece.start(), piece.end());
    tokens
        .add(piece.type(), place)
        .attach(
            switch (piece.type()) {
              case REFERENCE -> definitions.useLink(text, place);
              case ABBREVIATION -> definitions.useAbbreviation(text, place);
              default -> text;
            });

    done = piece.end();
    lastType = piece.type();
  }
}
