package dev.markup.serve.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarFile;
import dev.markup.driver.DefaultProject;
import dev.markup.driver.Pipeline;
import dev.markup.driver.ProjectInput;
import dev.markup.formats.Formats;
import dev.markup.io.OutputSet;
import dev.markup.options.BookOptions;
import dev.markup.report.DiagnosticLog;
import dev.markup.report.Messages;
import dev.markup.serve.Response;
import dev.markup.workbench.Language;
import dev.markup.workbench.OutlineRow;
import dev.markup.workbench.ParseResult;
import dev.markup.workbench.TokenList;
import dev.markup.write.WriteContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;

/** What a grammar makes of a sample: its tokens, its parse tree, its XML and its page. */
final class SampleViews {

  /** A browser would take seconds to show more. */
  private static final int MAX_ROWS = 5000;

  private final Language language;
  private final String name;
  private final String sample;
  private final BookOptions options;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  private SampleViews(Language language, String name, String sample, BookOptions options) {
    this.language = language;
    this.name = name;
    this.sample = sample;
    this.options = options.withReadOptions(language.appliedTo(options.readOptions()));
  }

  static Map<String, Object> of(Language language, String name, String sample, BookOptions options)
      throws IOException {
    return new SampleViews(language, name, sample, options).all();
  }

  private Map<String, Object> all() throws IOException {
    Optional<TokenList> tokens =
        language.lex(name, bytes(), options.readOptions(), reportedWithTheTree -> {});
    List<OutlineRow> tree =
        tokens
            .flatMap(list -> ParseResult.of(language.parser(), list, diagnostics::add))
            .map(ParseResult::rows)
            .orElse(List.of());
    String xml = convert("xml");
    String html = convert("html");
    return Map.of(
        "tokens",
        fieldsOf(tokens.map(TokenList::rows).orElse(List.of())),
        "tree",
        fieldsOf(tree),
        "xml",
        xml,
        "html",
        html,
        "rules",
        definitionsIn(language.parser()),
        "spellings",
        language.tokens().map(SampleViews::definitionsIn).orElse(Map.of()),
        "diagnostics",
        Response.fieldsOf(
            diagnostics.stream().limit(options.readOptions().limits().maxDiagnostics()).toList()));
  }

  private String convert(String format) throws IOException {
    DefaultProject project =
        DefaultProject.EMPTY
            .withOptions(all -> all.withPretty(true).withBook(options))
            .withDocuments(List.of(ProjectInput.ofStream(name, bytes(), language.format())));
    return project
        .start(
            Formats.OUTPUT.named(format),
            new WriteContext(project.workspace(null), null, progress -> {}),
            new DiagnosticLog(false, diagnostics::add),
            Pipeline.Policy.ALWAYS)
        .finish()
        .map(OutputSet::text)
        .orElse("");
  }

  private InputStream bytes() {
    return new ByteArrayInputStream(sample.getBytes(UTF_8));
  }

  /** A rule's text ends with that of the last token below it. */
  private static Map<String, Object> fieldsOf(List<OutlineRow> rows) {
    List<Map<String, Object>> shown = new ArrayList<>();
    for (int i = 0; i < Math.min(rows.size(), MAX_ROWS); i++) {
      OutlineRow row = rows.get(i);
      long start = row.sourceSpan().offset();
      long end = start + row.text().length();
      for (int below = i + 1;
          !row.isToken() && below < rows.size() && rows.get(below).depth() > row.depth();
          below++) {
        OutlineRow inner = rows.get(below);
        end =
            inner.text().isEmpty()
                ? end
                : Math.max(end, inner.sourceSpan().offset() + inner.sourceSpan().length());
      }
      shown.add(
          Map.of(
              "depth",
              row.depth(),
              "name",
              row.name(),
              "isToken",
              row.isToken(),
              "text",
              row.text().isEmpty() ? "" : Messages.shown(row.text()),
              "start",
              start,
              "end",
              end));
    }
    return Map.of("rows", shown, "hidden", rows.size() - shown.size());
  }

  /** Returns the offsets between which each rule is defined, or each token is declared. */
  private static Map<String, List<Integer>> definitionsIn(GrammarFile file) {
    GrammarRootAST root = file.originalAst();
    Map<String, List<Integer>> places = new HashMap<>();
    for (GrammarAST token : file.declaredTokens()) {
      places.put(token.getText(), offsets(token.token, token.token));
    }
    for (GrammarAST rule : root.getNodesWithType(ANTLRParser.RULE)) {
      GrammarAST name = (GrammarAST) rule.getChild(0);
      places.put(
          name.getText(), offsets(name.token, root.tokenStream.get(rule.getTokenStopIndex())));
    }
    return places;
  }

  private static List<Integer> offsets(
      org.antlr.runtime.Token first, org.antlr.runtime.Token last) {
    return List.of(
        ((org.antlr.runtime.CommonToken) first).getStartIndex(),
        ((org.antlr.runtime.CommonToken) last).getStopIndex() + 1);
  }
}
