package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.HEAD_ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.LINK_DEFINITION_OPEN;
import static dev.markup.read.markup.MarkupParser.LINK_OPEN;
import static dev.markup.read.markup.MarkupParser.ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.SPAN_OPEN;
import static dev.markup.read.markup.MarkupParser.SUBDOCUMENT_OPEN;
import static dev.markup.read.markup.MarkupParser.URL;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.Spelling;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Says which parts of a grammar's tokens are text. It is made once, and threads share it. */
final class TokenContents {
  /** The tokens whose spellings can hold words. */
  private final BitSet typesWithText = new BitSet();

  private int urlBracket;

  private TokenContents(CompiledGrammar grammar) {
    List<Spelling> spellings = Objects.requireNonNull(grammar.tokens()).spellings();
    for (Spelling spelling : spellings) {
      // A closer with no rule of its own is spelled as its opener.
      if (spelling.isOpener()
          && (!spelling.isPunctuation() || (spelling.hasParts() && spelling.prefix().isEmpty()))) {
        typesWithText.set(spelling.closerType());
      }
    }
    for (Spelling spelling : spellings) {
      boolean isOnlyText =
          spelling.mode().equals("INLINE")
              && !SpellingTables.isBuiltIn(spelling)
              && !spelling.isOpener()
              && grammar.rules().startsNoElement(spelling.type());
      typesWithText.set(spelling.type(), isOnlyText || !spelling.isPunctuation());
      urlBracket = spelling.type() == URL && spelling.prefix().equals("<") ? 1 : urlBracket;
    }
    typesWithText.set(SUBDOCUMENT_OPEN, typesWithText.get(SPAN_OPEN));
    typesWithText.set(HEAD_ROW_OPEN, typesWithText.get(ROW_OPEN));
    typesWithText.set(LINK_DEFINITION_OPEN, typesWithText.get(LINK_OPEN));
  }

  static TokenContents of(CompiledGrammar grammar) {
    return Objects.requireNonNull(grammar.tokens())
        .derived(TokenContents.class, () -> new TokenContents(grammar));
  }

  boolean isText(int type) {
    return typesWithText.get(type);
  }

  /** Returns the length of the bracket at each end of a URL. */
  int urlBracket() {
    return urlBracket;
  }
}
