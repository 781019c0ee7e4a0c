package dev.markup.lsp.feature;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.Analyzer;
import dev.markup.lsp.analysis.Analyzer.Edit;
import dev.markup.lsp.analysis.DocumentText;
import dev.markup.lsp.analysis.Span;
import dev.markup.report.ClosestMatch;
import dev.markup.report.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;

/** Offers a fix only after trying it: it must remove its diagnostic, and bring no other. */
public final class QuickFixes {
  /** Each trial analyses the book. */
  private static final int MAX_DIAGNOSTICS = 10;

  /** What can be a name in any of the languages. */
  private static final Pattern NAME =
      Pattern.compile("[^\\s\\[\\]{}<>()|\\\\#,=\"`]++(?: ++[^\\s\\[\\]{}<>()|\\\\#,=\"`]++)*+");

  private final Analyzer analyzer;
  private final Analysis analysis;

  private record Fix(String title, Edit edit) {}

  public QuickFixes(Analyzer analyzer, Analysis analysis) {
    this.analyzer = analyzer;
    this.analysis = analysis;
  }

  public List<CodeAction> at(Span selection) {
    List<CodeAction> actions = new ArrayList<>();
    for (Diagnostic diagnostic :
        analysis.diagnostics().stream()
            .filter(one -> touches(one, selection))
            .limit(MAX_DIAGNOSTICS)
            .toList()) {
      Span span = analysis.spanOf(diagnostic.range());
      for (Fix fix : fixesOf(diagnostic, span)) {
        Trial trial = new Trial(analyzer, analysis, List.of(fix.edit));
        if (trial
            .objection(
                after ->
                    Optional.of(diagnostic.message())
                        .filter(any -> remains(diagnostic, span, fix.edit, after)))
            .isEmpty()) {
          CodeAction action = new CodeAction(fix.title);
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(ProtocolDiagnostics.of(diagnostic, analysis)));
          action.setEdit(trial.toProtocol());
          actions.add(action);
        }
      }
    }
    return actions;
  }

  /**
   * The reader shows only the first of some problems, so the next may take its place in the count.
   */
  private static boolean remains(Diagnostic diagnostic, Span span, Edit edit, Analysis after) {
    int shift = edit.span().end() <= span.start() ? edit.text().length() - edit.span().length() : 0;
    return after.diagnostics().stream()
        .filter(one -> one.code() == diagnostic.code() && after.isIn(one.range(), span.file()))
        .map(one -> after.spanOf(one.range()).start())
        .anyMatch(start -> start == span.start() || start == span.start() + shift);
  }

  private boolean touches(Diagnostic diagnostic, Span selection) {
    if (!diagnostic.range().hasPosition() || !analysis.isIn(diagnostic.range(), selection.file())) {
      return false;
    }
    Span span = analysis.spanOf(diagnostic.range());
    return span.start() <= selection.end() && selection.start() <= span.end();
  }

  private static List<Fix> fixesOf(Diagnostic diagnostic, Span span) {
    Span start = span.between(span.start(), span.start());
    return switch (diagnostic.code()) {
      case UNESCAPED_BRACE,
          UNCLOSED_LINK,
          STRAY_BACKSLASH,
          UNCLOSED_BACKTICK,
          UNCLOSED_FORMULA,
          UNPAIRED_DELIMITER ->
          List.of(escape(start));
      case HEADER_WITHOUT_SPACE ->
          Stream.concat(
                  replace(span, "(?<=[*#])(?![*#])", " ", "Add a space, for a heading"),
                  Stream.of(escape(start)))
              .toList();
      case LEADING_NO_BREAK_SPACE, MARKER_WITHOUT_SPACE ->
          replace(lineOf(span), "[\\u00a0\\t]", " ", "Use a plain space").toList();
      case MISSING_BLANK_LINE ->
          replace(
                  lineOf(span),
                  "^",
                  span.file().text().text().contains("\r\n") ? "\r\n" : "\n",
                  "Put a blank line before it")
              .toList();
      case UNCLOSED_TAG -> close(span).toList();
      default ->
          Messages.suggestedIn(diagnostic.fix()).stream()
              .flatMap(meant -> respell(span, meant))
              .toList();
    };
  }

  private static Fix escape(Span start) {
    return new Fix("Escape it, as plain text", new Edit(start, "\\"));
  }

  /** Closes a tag where the reader has taken it to end. */
  private static Stream<Fix> close(Span opener) {
    String closer = opener.text().endsWith("<") ? ">" : "}";
    return opener
        .file()
        .elements()
        .map(element -> opener.file().spanOf(element.range()))
        .filter(
            span ->
                span.start() == opener.start() && span.text().lines().noneMatch(String::isBlank))
        .min(Comparator.comparingInt(Span::length))
        .stream()
        .map(
            span ->
                new Fix(
                    "Add " + closer + " at the end of the paragraph",
                    new Edit(span.between(span.end(), span.end()), closer)));
  }

  private static Stream<Fix> respell(Span span, String meant) {
    List<String> written =
        NAME.matcher(span.text())
            .results()
            .map(java.util.regex.MatchResult::group)
            .flatMap(words -> Stream.concat(Stream.of(words), Stream.of(words.split(" ", -1))))
            .filter(word -> !word.equals(meant))
            .toList();
    return ClosestMatch.among(written, meant).stream()
        .flatMap(
            wrong ->
                replace(
                    span,
                    "(?U)(?<![\\w\\\\])"
                        + Pattern.quote(wrong)
                        + "(?!\\w)(?!.*"
                        + Pattern.quote(wrong)
                        + ")",
                    meant,
                    "Change to " + Messages.quoted(meant)));
  }

  private static Stream<Fix> replace(Span span, String pattern, String text, String title) {
    return Pattern.compile(pattern)
        .matcher(span.text())
        .results()
        .limit(1)
        .map(
            found ->
                new Fix(
                    title,
                    new Edit(
                        span.between(span.start() + found.start(), span.start() + found.end()),
                        text)));
  }

  private static Span lineOf(Span span) {
    DocumentText text = span.file().text();
    int line = text.positionOf(span.start()).getLine();
    return span.between(text.startOfLine(line), text.endOfLine(line));
  }
}
