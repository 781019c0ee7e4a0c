package dev.markup.lsp.feature;

import dev.markup.grammar.ParserRules;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.DocumentText;
import dev.markup.lsp.analysis.SourceFile;
import dev.markup.lsp.analysis.Span;
import dev.markup.read.GrammarReader;
import dev.markup.read.LineLexer;
import dev.markup.read.SourceToken;
import dev.markup.schema.Tags;
import dev.markup.source.Source;
import dev.markup.tree.Range;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jspecify.annotations.Nullable;

/**
 * Colours a document: its words by the elements that they are in, and its markup by the lexer's
 * tokens. A token that is not known here is markup, so a new spelling needs no code.
 */
public final class SemanticColors {
  /** The protocol's own types, which every editor has a colour for. */
  private enum Type {
    KEYWORD,
    MACRO,
    STRING,
    COMMENT,
    VARIABLE,
    CLASS,
    NUMBER,
    PROPERTY
  }

  public static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Stream.of(Type.values()).map(type -> type.name().toLowerCase(Locale.ROOT)).toList(),
          List.of());

  private static final Set<String> WORDS =
      Set.of("TEXT", "SPACE", "ABBREVIATION", "EN_DASH", "EM_DASH");

  private final SourceFile file;
  private final @Nullable Type[] types;

  private SemanticColors(SourceFile file) {
    this.file = file;
    this.types = new Type[file.text().text().length()];
  }

  public static SemanticTokens of(Analysis analysis, SourceFile file) throws IOException {
    SemanticColors colors = new SemanticColors(file);
    file.elements().forEach(element -> colors.paint(element.range(), typeOfElement(element.tag())));
    if (file.format().map(format -> format.reader().get()).orElse(null)
        instanceof GrammarReader reader) {
      colors.paintTokens(reader, analysis);
    }
    return new SemanticTokens(colors.encode());
  }

  private void paintTokens(GrammarReader reader, Analysis analysis) throws IOException {
    ParserRules rules = reader.parser().grammar().orEditIn(analysis.readOptions()).rules();
    Source source =
        Source.ofText(
            file.path().toString(),
            file.text().text(),
            analysis.readOptions(),
            publishedAlready -> {});
    source.useWorkspace(analysis.workspace());
    source.read(
        () -> {
          LineLexer lexer = reader.lexer(source, analysis.readOptions());
          for (SourceToken token = lexer.nextToken();
              token.getType() != Token.EOF;
              token = lexer.nextToken()) {
            String name = rules.tokenName(token.getType());
            if (!WORDS.contains(name)) {
              paint(token.sourceSpan().range(), typeOfToken(name));
            }
          }
        });
  }

  private static @Nullable Type typeOfElement(String tag) {
    return switch (tag) {
      case "comment" -> Type.COMMENT;
      case "code", "pre", "math", "raw", "url", "include" -> Type.STRING;
      case "link", "key", "ref", "cite", "label", "note_ref" -> Type.VARIABLE;
      default -> Tags.isHeading(tag) ? Type.CLASS : null;
    };
  }

  private static Type typeOfToken(String name) {
    return switch (name) {
      case "MODE_LINE", "CONTROL" -> Type.COMMENT;
      case "RAW_TEXT", "VERBATIM_LINE", "CODE", "STRING", "URL", "TARGET", "TITLE", "VALUE" ->
          Type.STRING;
      case "SPAN_OPEN",
          "SUBDOCUMENT_OPEN",
          "TAG_CLOSE",
          "COMMAND",
          "BLOCK_COMMAND",
          "HTML",
          "HTML_TAG" ->
          Type.MACRO;
      case "NOTE_REFERENCE", "NOTE_DEFINITION", "REFERENCE", "LINK_DEFINITION" -> Type.VARIABLE;
      case "NUMBER", "AMOUNT", "TIMESTAMP", "BOOLEAN", "NIL" -> Type.NUMBER;
      case "KEY", "NAME", "ATTRIBUTES", "OPTION", "PARAMETER" -> Type.PROPERTY;
      default -> Type.KEYWORD;
    };
  }

  /** All of a comment is one colour. */
  private void paint(Range range, @Nullable Type type) {
    if (type != null) {
      Span span = file.spanOf(range);
      for (int i = span.start(); i < span.end(); i++) {
        types[i] = types[i] == Type.COMMENT ? Type.COMMENT : type;
      }
    }
  }

  /**
   * Each run within a line is five numbers, of which the first two are relative to the run before.
   */
  private List<Integer> encode() {
    List<Integer> data = new ArrayList<>();
    DocumentText text = file.text();
    int lastLine = 0;
    for (int line = 0; text.startOfLine(line) < types.length; line++) {
      int lastStart = text.startOfLine(line);
      int lineEnd = text.endOfLine(line);
      for (int start = lastStart, end = start + 1; start < lineEnd; end++) {
        Type type = types[start];
        if (end == lineEnd || types[end] != type) {
          if (type != null) {
            data.addAll(
                List.of(
                    line - lastLine,
                    start - lastStart,
                    end - start,
                    Arrays.binarySearch(Type.values(), type),
                    0));
            lastLine = line;
            lastStart = start;
          }
          start = end;
        }
      }
    }
    return data;
  }
}
