package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.CAPTION;
import static dev.markup.read.markless.MarklessParser.EMBED_CLOSE;
import static dev.markup.read.markless.MarklessParser.EMBED_OPEN;
import static dev.markup.read.markless.MarklessParser.PARAMETER;
import static dev.markup.read.markless.MarklessParser.TARGET;
import static dev.markup.read.markless.MarklessParser.TYPE;

import dev.markup.read.LineCursor;
import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits an embed's line into its type, target and parameters. */
final class EmbedScanner {
  private static final boolean[] BRACKETS = LineCursor.marking("\\[]");
  private static final boolean[] FIELD_DELIMITERS = LineCursor.marking("\\,()");

  /** Version 0.9 allows these after the target without a comma. */
  private static final Pattern BARE_PARAMETER =
      Pattern.compile(" (?:(?:width|height) \\d++(?:px|%)|float (?:left|right))(?![^ \t])");

  private final TokenQueue tokens;
  private final SpanScanner spans;
  private final MarklessDiagnostics diagnostics;

  EmbedScanner(TokenQueue tokens, SpanScanner spans, MarklessDiagnostics diagnostics) {
    this.tokens = tokens;
    this.spans = spans;
    this.diagnostics = diagnostics;
  }

  /** Returns false, and emits no token, if the line is not an embed. */
  boolean scan(Cursor line) {
    SourceSpan opener = line.take(2);
    List<Cursor> fields = fieldsOf(line.takeField(distanceToCloser(line)));
    Cursor head = fields.get(0);
    SourceSpan type = head.takeWord();
    if (head.atEnd() || line.textLength() > 1) {
      diagnostics.notAnEmbed(
          opener, head.atEnd() ? "it needs a type and a target" : "text follows its ]");
      return false;
    }
    tokens.add(EMBED_OPEN, opener);
    tokens.add(TYPE, type);
    tokens.add(TARGET, head.text());
    fields.subList(1, fields.size()).forEach(this::addParameter);
    if (line.atEnd()) {
      tokens.addEnd(EMBED_CLOSE);
    } else {
      tokens.add(EMBED_CLOSE, line.take(1));
    }
    return true;
  }

  private void addParameter(Cursor field) {
    SourceSpan whole = field.text();
    SourceSpan name = field.takeWord();
    if (TokenText.keyword(name).equals("caption")) {
      tokens.add(CAPTION, name);
      spans.scan(field);
      spans.end();
    } else if (whole.length() > 0) {
      tokens.add(PARAMETER, whole);
    }
  }

  /** Balanced brackets inside the embed, such as a footnote reference's, do not end it. */
  private static int distanceToCloser(Cursor line) {
    int open = 0;
    int at = line.distanceToUnescaped(BRACKETS, 0);
    while (at < line.remaining()) {
      open += line.peek(at) == '[' ? 1 : -1;
      if (open < 0 || (at == line.textLength() - 1 && at > 0 && line.sees(" ]", at - 1))) {
        break;
      }
      at = line.distanceToUnescaped(BRACKETS, at + 1);
    }
    return at;
  }

  private static List<Cursor> fieldsOf(Cursor inside) {
    List<Cursor> fields = new ArrayList<>();
    for (int at = distanceToComma(inside); at < inside.remaining(); at = distanceToComma(inside)) {
      fields.add(inside.takeField(at));
      inside.skip(1);
    }
    fields.add(inside.takeField(inside.remaining()));
    fields.addAll(0, splitAtBareParameters(fields.remove(0)));
    return fields;
  }

  private static List<Cursor> splitAtBareParameters(Cursor head) {
    List<Cursor> fields = new ArrayList<>();
    Matcher bare =
        BARE_PARAMETER.matcher(head.line()).region(head.index(), head.index() + head.remaining());
    while (bare.find()) {
      fields.add(head.takeField(Math.max(0, bare.start() - head.index())));
    }
    fields.add(head.takeField(head.remaining()));
    return fields;
  }

  /** A comma between the options of a compound in a caption does not end the caption. */
  private static int distanceToComma(Cursor inside) {
    boolean isInOptions = false;
    int at = inside.distanceToUnescaped(FIELD_DELIMITERS, 0);
    while (at < inside.remaining() && (isInOptions || inside.peek(at) != ',')) {
      if (inside.peek(at) == ')') {
        isInOptions = false;
      } else if (at > 1 && (inside.sees("''(", at - 2) || inside.sees("\"(", at - 1))) {
        isInOptions = true;
      }
      at = inside.distanceToUnescaped(FIELD_DELIMITERS, at + 1);
    }
    return at;
  }
}
