package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.BOLD_CLOSE;
import static dev.markup.read.markless.MarklessParser.BOLD_OPEN;
import static dev.markup.read.markless.MarklessParser.CODE_CLOSE;
import static dev.markup.read.markless.MarklessParser.CODE_OPEN;
import static dev.markup.read.markless.MarklessParser.COMPOUND_OPEN;
import static dev.markup.read.markless.MarklessParser.ITALIC_CLOSE;
import static dev.markup.read.markless.MarklessParser.ITALIC_OPEN;
import static dev.markup.read.markless.MarklessParser.OPTIONS_START;
import static dev.markup.read.markless.MarklessParser.STRIKETHROUGH_CLOSE;
import static dev.markup.read.markless.MarklessParser.STRIKETHROUGH_OPEN;
import static dev.markup.read.markless.MarklessParser.SUBTEXT_CLOSE;
import static dev.markup.read.markless.MarklessParser.SUBTEXT_OPEN;
import static dev.markup.read.markless.MarklessParser.SUPERTEXT_CLOSE;
import static dev.markup.read.markless.MarklessParser.SUPERTEXT_OPEN;
import static dev.markup.read.markless.MarklessParser.UNDERLINE_CLOSE;
import static dev.markup.read.markless.MarklessParser.UNDERLINE_OPEN;

import org.jspecify.annotations.Nullable;

/** The inline directives that have an opening and a closing delimiter. */
enum DelimiterPair {
  BOLD(Directive.BOLD, "**", "**", BOLD_OPEN, BOLD_CLOSE),
  ITALIC(Directive.ITALIC, "//", "//", ITALIC_OPEN, ITALIC_CLOSE),
  UNDERLINE(Directive.UNDERLINE, "__", "__", UNDERLINE_OPEN, UNDERLINE_CLOSE),
  STRIKETHROUGH(Directive.STRIKETHROUGH, "<-", "->", STRIKETHROUGH_OPEN, STRIKETHROUGH_CLOSE),
  SUBTEXT(Directive.SUBTEXT, "v(", ")", SUBTEXT_OPEN, SUBTEXT_CLOSE),
  SUPERTEXT(Directive.SUPERTEXT, "^(", ")", SUPERTEXT_OPEN, SUPERTEXT_CLOSE),
  CODE(Directive.CODE, "``", "``", CODE_OPEN, CODE_CLOSE),
  COMPOUND(Directive.COMPOUND, "''", "''(", COMPOUND_OPEN, OPTIONS_START),
  /** The compound of version 0.9. In 1.0 its opener is text, so it must not block other closers. */
  QUOTED(Directive.COMPOUND, "\"", "\"(", COMPOUND_OPEN, OPTIONS_START);

  private static final @Nullable DelimiterPair[] BY_FIRST_CHAR = new DelimiterPair[128];

  static {
    for (DelimiterPair pair : values()) {
      BY_FIRST_CHAR[pair.opener.charAt(0)] = pair;
    }
  }

  final Directive directive;
  final String opener;
  final String closer;
  final int openerType;
  final int closerType;

  DelimiterPair(Directive directive, String opener, String closer, int openerType, int closerType) {
    this.directive = directive;
    this.opener = opener;
    this.closer = closer;
    this.openerType = openerType;
    this.closerType = closerType;
  }

  /** Returns the pair whose opener is at {@code ahead}, if any. */
  static @Nullable DelimiterPair openingAt(Cursor cursor, int ahead) {
    int c = cursor.peek(ahead);
    DelimiterPair pair = c >= 0 && c < BY_FIRST_CHAR.length ? BY_FIRST_CHAR[c] : null;
    return pair != null && cursor.sees(pair.opener, ahead) ? pair : null;
  }

  /** Returns whether its opener's characters also close it, and have no other meaning. */
  boolean closesWithItsOpener() {
    return this != QUOTED && closer.startsWith(opener);
  }
}
