package dev.markup.read.commonmark;

import java.util.Set;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Finds {@code $x$}, {@code $`x`$} and {@code $$x$$}. No search passes the next sign. */
final class MathParser implements InlineContentParser {
  static final class Factory implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
      return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
      return new MathParser();
    }
  }

  @Override
  public @Nullable ParsedInline tryParse(InlineParserState state) {
    Scanner scanner = state.scanner();
    boolean followsSign = scanner.peekPreviousCodePoint() == '$';
    scanner.next();
    String closer = scanner.next('$') ? "$$" : scanner.next('`') ? "`$" : "$";
    Position start = scanner.position();
    skipTex(scanner, closer);
    String tex = scanner.getSource(start, scanner.position()).getContent();
    boolean isFormula =
        scanner.next(closer)
            && !tex.isBlank()
            && !(closer.equals("$")
                && (followsSign || !tex.equals(tex.strip()) || isWordCharacter(scanner.peek())));
    return isFormula
        ? ParsedInline.of(new Formula(tex.strip(), closer.equals("$$")), scanner.position())
        : ParsedInline.none();
  }

  /** A backtick ends the search too, since a sign inside code closes nothing. */
  private static void skipTex(Scanner scanner, String closer) {
    while (scanner.hasNext()
        && scanner.peek() != '`'
        && (scanner.peek() != '$' || closer.equals("`$"))) {
      scanner.next('\\');
      if (scanner.hasNext()) {
        scanner.next();
      }
    }
  }

  /** So {@code $5 or $6} and {@code $HOME/$USER} are text. Chinese has no space after a formula. */
  private static boolean isWordCharacter(char c) {
    return c <= 'z' && Character.isLetterOrDigit(c);
  }
}
