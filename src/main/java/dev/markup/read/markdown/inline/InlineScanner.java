package dev.markup.read.markdown.inline;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.AUTOMATIC_LINK;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.EMAIL;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.END;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.LINE_BREAK;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TEXT;

import dev.markup.read.LineCursor;
import dev.markup.read.TokenQueue;
import dev.markup.read.markdown.syntax.JoinedLines;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import dev.markup.read.markdown.syntax.MarkdownText;
import dev.markup.schema.Nesting;
import org.jspecify.annotations.Nullable;

/**
 * Scans inline content in one pass. The tokens of {@link AtomicTokenScanner} bind tightest, then
 * brackets, then emphasis. An unmatched delimiter is text.
 */
public final class InlineScanner {
  private static final boolean[] SPECIAL = LineCursor.marking("\\`<&![]*_\n");

  private final TokenQueue queue;
  private final Definitions definitions;
  private final MarkdownDiagnostics diagnostics;

  public InlineScanner(TokenQueue queue, Definitions definitions, MarkdownDiagnostics diagnostics) {
    this.queue = queue;
    this.definitions = definitions;
    this.diagnostics = diagnostics;
  }

  /** Queues the inline tokens, then END. */
  public void scan(JoinedLines lines, Nesting nesting) {
    new InlineTokenEmitter(lines, queue, definitions, diagnostics).add(findTokens(lines), nesting);
    queue.addEnd(END);
  }

  private InlineTokenIndex findTokens(JoinedLines lines) {
    String text = lines.text;
    InlineTokenIndex tokens = new InlineTokenIndex(text.length());
    AtomicTokenScanner atomic = new AtomicTokenScanner(text);
    EmphasisMatcher emphasis = new EmphasisMatcher(text, tokens::add);
    BracketMatcher brackets = new BracketMatcher(lines, tokens, emphasis, definitions, diagnostics);
    for (int at = nextSpecial(text, 0); at < text.length(); at = nextSpecial(text, at)) {
      at =
          switch (text.charAt(at)) {
            case '*', '_' -> emphasis.add(at);
            case '[', '!' -> brackets.open(at);
            case ']' -> brackets.close(at);
            case '\n' -> addBreak(text, at, tokens);
            default -> addAtomic(atomic.at(at), at, tokens, brackets);
          };
    }
    emphasis.pairFrom(0);
    return tokens;
  }

  private static int nextSpecial(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) >= SPECIAL.length || !SPECIAL[text.charAt(at)])) {
      at++;
    }
    return at;
  }

  private static int addBreak(String text, int lineEnd, InlineTokenIndex tokens) {
    int end = MarkdownText.afterSpace(text, lineEnd);
    if (text.startsWith("  ", lineEnd - 2)) {
      tokens.add(new InlineToken(LINE_BREAK, MarkdownText.beforeSpace(text, lineEnd), end, ""));
    }
    return end;
  }

  private static int addAtomic(
      @Nullable InlineToken token, int at, InlineTokenIndex tokens, BracketMatcher brackets) {
    if (token == null) {
      return at + 1;
    } else if (token.type() == AUTOMATIC_LINK || token.type() == EMAIL) {
      brackets.addAutomaticLink(token);
    } else if (token.type() != TEXT) {
      tokens.add(token);
    }
    return token.end();
  }
}
