package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.CONTROL;
import static dev.markup.read.markless.MarklessParser.INCLUDE;
import static dev.markup.read.markless.MarklessParser.LABEL;
import static dev.markup.read.markless.MarklessParser.METADATA;
import static dev.markup.read.markless.MarklessParser.NAME;
import static dev.markup.read.markless.MarklessParser.RAW;
import static dev.markup.read.markless.MarklessParser.VALUE;

import dev.markup.diagnostic.Code;
import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import java.util.List;
import java.util.Set;

/** Obeys the lines that start with {@code !}. Their values are taken as typed, with no escapes. */
final class Instructions {
  private static final String LINE_BREAK_MODE = "line-break-mode";
  private static final List<String> VARIABLES =
      List.of(LINE_BREAK_MODE, "author", "copyright", "language");
  private static final List<String> NAMES =
      List.of("set", "info", "warn", "error", "include", "disable", "enable", "label", "raw");

  private final TokenQueue tokens;
  private final Reading reading;
  private final Containers containers;
  private final Faults faults;

  Instructions(TokenQueue tokens, Reading reading, Containers containers) {
    this.tokens = tokens;
    this.reading = reading;
    this.containers = containers;
    this.faults = reading.faults;
  }

  /** Returns whether the instruction could be obeyed. If not, no token is made. */
  boolean obey(Cursor cursor) {
    SourceSpan line = cursor.text();
    cursor.takeWord();
    SourceSpan name = cursor.takeWord();
    SourceSpan head = line.through(name);
    String keyword = Spelling.keyword(name);
    if (!NAMES.contains(keyword)) {
      faults.unknown(Code.BAD_INSTRUCTION, "instruction", name, NAMES);
      return false;
    }
    return switch (keyword) {
      case "info" -> tell(Code.INFO_INSTRUCTION, line, cursor);
      case "warn" -> tell(Code.WARN_INSTRUCTION, line, cursor);
      case "error" -> tell(Code.ERROR_INSTRUCTION, line, cursor);
      case "set" -> sees("a variable", head, cursor) && set(head, line, cursor);
      case "include" -> sees("a file", head, cursor) && include(head, cursor);
      case "label" -> sees("a name", head, cursor) && label(head, cursor);
      case "raw" -> sees("a format", head, cursor) && raw(head, cursor);
      default ->
          sees("a directive", head, cursor) && enable(keyword.equals("enable"), line, cursor);
    };
  }

  private boolean sees(String needed, SourceSpan head, Cursor cursor) {
    return !cursor.atEnd()
        || refuse(head, "this instruction needs " + needed, "write it after a space");
  }

  private boolean refuse(SourceSpan place, String message, String fix) {
    faults.report(Code.BAD_INSTRUCTION, place, message, fix);
    return false;
  }

  private boolean tell(Code kind, SourceSpan line, Cursor cursor) {
    faults.reportAlways(
        kind,
        line,
        cursor.atEnd() ? "the document gives no message" : Spelling.joined(cursor.text()));
    tokens.add(CONTROL, line);
    return true;
  }

  private boolean set(SourceSpan head, SourceSpan line, Cursor cursor) {
    SourceSpan variable = cursor.takeWord();
    String name = Spelling.keyword(variable);
    if (name.equals("title")) {
      return refuse(
          variable,
          "Markless has no variable for a title",
          "a book takes its first header, or the title in markup.toml");
    } else if (!VARIABLES.contains(name)) {
      faults.unknown(Code.BAD_INSTRUCTION, "variable", variable, VARIABLES);
      return false;
    } else if (!sees("a value", head.through(variable), cursor)) {
      return false;
    } else if (name.equals(LINE_BREAK_MODE)) {
      return setLineBreakMode(line, cursor.text());
    }
    tokens.add(METADATA, head);
    tokens.add(NAME, variable);
    tokens.add(VALUE, cursor.text());
    return true;
  }

  private boolean setLineBreakMode(SourceSpan line, SourceSpan value) {
    List<String> modes = List.of("show", "hide");
    String mode = Spelling.keyword(value);
    if (!modes.contains(mode)) {
      faults.unknown(Code.BAD_INSTRUCTION, "line-break mode", value, modes);
      return false;
    }
    reading.dialect = reading.dialect.withLineBreaks(mode.equals("show"));
    tokens.add(CONTROL, line);
    return true;
  }

  private boolean include(SourceSpan head, Cursor cursor) {
    Reading.Included included = reading.include(cursor.text(), containers.depth());

    tokens.add(INCLUDE, head).attach(included);
    tokens.add(VALUE, cursor.text());
    return true;
  }

  private boolean label(SourceSpan head, Cursor cursor) {
    if (!reading.followsBlock) {
      return refuse(
          head,
          "no block stands before this label at its level",
          "put it after the block that it names");
    }
    tokens.add(LABEL, head);
    tokens.add(VALUE, cursor.text());
    return true;
  }

  private boolean raw(SourceSpan head, Cursor cursor) {
    reading.followsBlock = true;
    tokens.add(RAW, head);
    tokens.add(NAME, cursor.takeWord());
    tokens.add(VALUE, cursor.text());
    return true;
  }

  private boolean enable(boolean on, SourceSpan line, Cursor cursor) {
    while (!cursor.atEnd()) {
      SourceSpan name = cursor.takeWord();
      Set<Directive> named = Directive.named(Spelling.joined(name));
      if (named.isEmpty()) {
        faults.unknown(Code.UNKNOWN_DIRECTIVE, "directive", name, Directive.names());
      } else if (!on && named.contains(Directive.PARAGRAPH)) {
        refuse(name, "paragraphs cannot be disabled", "remove the word");
      } else {
        reading.dialect = reading.dialect.with(named, on);
      }
    }
    tokens.add(CONTROL, line);
    return true;
  }
}
