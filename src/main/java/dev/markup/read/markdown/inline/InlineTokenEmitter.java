package dev.markup.read.markdown.inline;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ABBREVIATION;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.AUTOMATIC_LINK;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.CODE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.EMAIL;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.EMPHASIS_CLOSE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.EMPHASIS_OPEN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.END;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ENTITY;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ESCAPE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HTML_TAG;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.IMAGE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.LINE_BREAK;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.LINK_CLOSE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.LINK_OPEN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.NOTE_REFERENCE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.REFERENCE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.STRONG_CLOSE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.STRONG_OPEN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TEXT;

import dev.markup.read.TokenQueue;
import dev.markup.read.markdown.syntax.JoinedLines;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import dev.markup.schema.Nesting;
import dev.markup.source.SourceSpan;
import java.util.ArrayDeque;
import java.util.Deque;

/** Queues inline tokens in order, with the text and abbreviations between them. */
final class InlineTokenEmitter {
  private final JoinedLines lines;
  private final TokenQueue queue;
  private final Definitions definitions;
  private final MarkdownDiagnostics diagnostics;
  private final Deque<Nesting> open = new ArrayDeque<>();

  private int emittedTo;

  private int lastType = END;

  InlineTokenEmitter(
      JoinedLines lines,
      TokenQueue queue,
      Definitions definitions,
      MarkdownDiagnostics diagnostics) {
    this.lines = lines;
    this.queue = queue;
    this.definitions = definitions;
    this.diagnostics = diagnostics;
  }

  void add(InlineTokenIndex tokens, Nesting nesting) {
    open.push(nesting);
    for (InlineToken token = tokens.from(0); token != null; token = tokens.from(token.after())) {
      boolean isCloser =
          token.type() == EMPHASIS_CLOSE
              || token.type() == STRONG_CLOSE
              || token.type() == LINK_CLOSE;
      if (isCloser ? diagnostics.fits(open.element()) : fitsDepth(token)) {
        addText(token.start(), token.type());
        emit(token);
        for (int i = 0; i < token.target().size(); i++) {
          emit(token.target().get(i));
        }
      }
      if (isCloser) {
        open.pop();
      } else if (token.type() == EMPHASIS_OPEN
          || token.type() == STRONG_OPEN
          || token.type() == LINK_OPEN) {
        open.push(inside(token));
      }
    }
    addText(lines.text.length(), END);
  }

  /** A token past the nesting limit stays text. */
  private boolean fitsDepth(InlineToken token) {
    Nesting inside = inside(token);
    return diagnostics.fits(inside)
        || diagnostics.checkDepth(inside, lines.sourceSpan(token.start(), token.end()));
  }

  private Nesting inside(InlineToken token) {
    Nesting here = open.element();
    return switch (token.type()) {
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
    emitText(end);
  }

  /** A word next to a tag is skipped, since the tag may itself be an {@code abbr}. */
  private void addAbbreviations(int end, int nextType) {
    int start = emittedTo;
    String run = lines.text.substring(start, end);
    int at = lastType == HTML_TAG ? 1 : 0;
    while (at < run.length()) {
      int after = definitions.abbreviations.endOfWordAt(run, at);
      if (after >= 0 && (after < run.length() || nextType != HTML_TAG)) {
        InlineToken word =
            new InlineToken(ABBREVIATION, start + at, start + after, run.substring(at, after));
        if (fitsDepth(word)) {
          emitText(word.start());
          emit(word);
        }
      }
      at = Math.max(after, at + 1);
    }
  }

  private void emitText(int end) {
    if (emittedTo < end) {
      emit(new InlineToken(TEXT, emittedTo, end, lines.text.substring(emittedTo, end)));
    }
  }

  private void emit(InlineToken token) {
    // Images can nest, so the text is copied only here, for the outermost one.
    String text =
        token.type() == IMAGE
            ? lines.text.substring(token.start() + 2, token.end() - 1)
            : token.text();
    SourceSpan span = lines.sourceSpan(token.start(), token.end());
    queue
        .add(token.type(), span)
        .attach(
            switch (token.type()) {
              case REFERENCE -> definitions.useLink(text, span);
              case ABBREVIATION -> definitions.useAbbreviation(text, span);
              default -> text;
            });

    emittedTo = token.end();
    lastType = token.type();
  }
}
