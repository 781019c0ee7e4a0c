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

/** Executes the lines that start with {@code !}. Their values are literal, with no escapes. */
final class InstructionInterpreter {
  private static final String LINE_BREAK_MODE = "line-break-mode";
  private static final List<String> VARIABLES =
      List.of(LINE_BREAK_MODE, "author", "copyright", "language");
  private static final List<String> NAMES =
      List.of("set", "info", "warn", "error", "include", "disable", "enable", "label", "raw");

  private final TokenQueue tokens;
  private final FileContext context;
  private final ContainerStack containers;
  private final MarklessDiagnostics diagnostics;

  InstructionInterpreter(TokenQueue tokens, FileContext context, ContainerStack containers) {
    this.tokens = tokens;
    this.context = context;
    this.containers = containers;
    this.diagnostics = context.diagnostics;
  }

  /** Returns false, and emits no token, if the instruction is invalid. */
  boolean execute(Cursor cursor) {
    SourceSpan line = cursor.text();
    cursor.takeWord();
    SourceSpan name = cursor.takeWord();
    SourceSpan head = line.through(name);
    String keyword = TokenText.keyword(name);
    if (!NAMES.contains(keyword)) {
      diagnostics.unknown(Code.BAD_INSTRUCTION, "instruction", name, NAMES);
      return false;
    }
    return switch (keyword) {
      case "info" -> reportMessage(Code.INFO_INSTRUCTION, line, cursor);
      case "warn" -> reportMessage(Code.WARN_INSTRUCTION, line, cursor);
      case "error" -> reportMessage(Code.ERROR_INSTRUCTION, line, cursor);
      case "set" -> requireArgument("a variable", head, cursor) && set(head, line, cursor);
      case "include" -> requireArgument("a file", head, cursor) && include(head, cursor);
      case "label" -> requireArgument("a name", head, cursor) && label(head, cursor);
      case "raw" -> requireArgument("a format", head, cursor) && raw(head, cursor);
      default ->
          requireArgument("a directive", head, cursor)
              && enable(keyword.equals("enable"), line, cursor);
    };
  }

  private boolean requireArgument(String needed, SourceSpan head, Cursor cursor) {
    return !cursor.atEnd()
        || reject(head, "this instruction needs " + needed, "write it after a space");
  }

  private boolean reject(SourceSpan location, String message, String fix) {
    diagnostics.report(Code.BAD_INSTRUCTION, location, message, fix);
    return false;
  }

  private boolean reportMessage(Code kind, SourceSpan line, Cursor cursor) {
    diagnostics.reportAlways(
        kind,
        line,
        cursor.atEnd() ? "the document gives no message" : TokenText.joined(cursor.text()));
    tokens.add(CONTROL, line);
    return true;
  }

  private boolean set(SourceSpan head, SourceSpan line, Cursor cursor) {
    SourceSpan variable = cursor.takeWord();
    String name = TokenText.keyword(variable);
    if (name.equals("title")) {
      return reject(
          variable,
          "Markless has no variable for a title",
          "a book takes its first heading, or the title in markup.toml");
    } else if (!VARIABLES.contains(name)) {
      diagnostics.unknown(Code.BAD_INSTRUCTION, "variable", variable, VARIABLES);
      return false;
    } else if (!requireArgument("a value", head.through(variable), cursor)) {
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
    String mode = TokenText.keyword(value);
    if (!modes.contains(mode)) {
      diagnostics.unknown(Code.BAD_INSTRUCTION, "line-break mode", value, modes);
      return false;
    }
    context.dialect = context.dialect.withLineBreaks(mode.equals("show"));
    tokens.add(CONTROL, line);
    return true;
  }

  private boolean include(SourceSpan head, Cursor cursor) {
    FileContext.Included included = context.include(cursor.text(), containers.depth());

    tokens.add(INCLUDE, head).attach(included);
    tokens.add(VALUE, cursor.text());
    return true;
  }

  private boolean label(SourceSpan head, Cursor cursor) {
    if (!context.followsBlock) {
      return reject(
          head,
          "no block precedes this label at its level",
          "put it after the block that it names");
    }
    tokens.add(LABEL, head);
    tokens.add(VALUE, cursor.text());
    return true;
  }

  private boolean raw(SourceSpan head, Cursor cursor) {
    context.followsBlock = true;
    tokens.add(RAW, head);
    tokens.add(NAME, cursor.takeWord());
    tokens.add(VALUE, cursor.text());
    return true;
  }

  private boolean enable(boolean on, SourceSpan line, Cursor cursor) {
    while (!cursor.atEnd()) {
      SourceSpan name = cursor.takeWord();
      Set<Directive> named = Directive.named(TokenText.joined(name));
      if (named.isEmpty()) {
        diagnostics.unknown(Code.UNKNOWN_DIRECTIVE, "directive", name, Directive.names());
      } else if (!on && named.contains(Directive.PARAGRAPH)) {
        reject(name, "paragraphs cannot be disabled", "remove the word");
      } else {
        context.dialect = context.dialect.with(named, on);
      }
    }
    tokens.add(CONTROL, line);
    return true;
  }
}
