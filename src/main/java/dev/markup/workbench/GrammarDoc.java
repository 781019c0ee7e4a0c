package dev.markup.workbench;

import dev.markup.dialect.GrammarFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;

/**
 * A grammar's documentation: its rules and tokens in source order, with their comments.
 *
 * @param comment the comment before the grammar's name
 * @param spellings the rules of its tokens grammar, each under the heading of its mode
 * @param tokens the tokens that are only declared
 */
public record GrammarDoc(
    String name, String comment, List<Entry> rules, List<Entry> spellings, List<Entry> tokens) {
  /**
   * A rule or a token.
   *
   * @param heading the last line comment before it with a blank line below, or ""
   * @param comment its own comments, with a blank line between paragraphs
   */
  public record Entry(String name, String heading, String comment, RuleExpression body) {}

  public static GrammarDoc of(Language language) {
    GrammarFile file = language.parser();
    Optional<GrammarFile> lexer = language.tokens();
    List<Entry> tokens =
        Stream.concat(lexer.stream(), Stream.of(file)).flatMap(GrammarDoc::tokensOf).toList();
    TokenStream stream = file.originalAst().tokenStream;
    int first = 0;
    while (stream.get(first).getChannel() != Token.DEFAULT_CHANNEL) {
      first++;
    }
    GrammarAST name = (GrammarAST) file.originalAst().getChild(0);
    return new GrammarDoc(
        name.getText(),
        entry(name, first, name, stream).comment,
        rulesOf(file),
        lexer.map(GrammarDoc::spellingsOf).orElse(List.of()),
        tokens);
  }

  private static List<Entry> rulesOf(GrammarFile file) {
    GrammarRootAST root = file.originalAst();
    List<Entry> rules = new ArrayList<>();
    for (GrammarAST rule : root.getNodesWithTypePreorderDFS(IntervalSet.of(ANTLRParser.RULE))) {
      GrammarAST body = (GrammarAST) rule.getFirstChildWithType(ANTLRParser.BLOCK);
      rules.add(
          entry((GrammarAST) rule.getChild(0), rule.getTokenStartIndex(), body, root.tokenStream));
    }
    return rules;
  }

  private static List<Entry> spellingsOf(GrammarFile lexer) {
    List<Entry> spellings = new ArrayList<>();
    String above = "";
    for (Entry entry : rulesOf(lexer)) {
      Rule rule = lexer.analysed().getRule(entry.name);
      String heading = rule.isFragment() ? "Fragments" : "Spellings in the mode " + rule.mode;
      spellings.add(
          new Entry(entry.name, heading.equals(above) ? "" : heading, entry.comment, entry.body));
      above = heading;
    }
    return spellings;
  }

  private static Stream<Entry> tokensOf(GrammarFile file) {
    TokenStream stream = file.originalAst().tokenStream;
    return file.declaredTokens().stream()
        .map(token -> entry(token, token.token.getTokenIndex(), token, stream));
  }

  /** Collects the comments before a token, back to a line comment that a blank line separates. */
  private static Entry entry(GrammarAST name, int index, GrammarAST body, TokenStream stream) {
    Deque<String> comments = new ArrayDeque<>();
    String heading = "";
    int lineBelow = stream.get(index).getLine();
    for (int i = index - 1;
        i >= 0 && heading.isEmpty() && stream.get(i).getChannel() != Token.DEFAULT_CHANNEL;
        i--) {
      Token hidden = stream.get(i);
      String text = hidden.getText().strip();
      if (text.startsWith("//") && hidden.getLine() < lineBelow - 1) {
        heading = commentText(text);
      } else if (!text.isEmpty()) {
        comments.push(commentText(text));
        lineBelow = hidden.getLine();
      }
    }
    return new Entry(name.getText(), heading, String.join("\n", comments), RuleExpression.of(body));
  }

  private static String commentText(String comment) {
    return comment
        .replaceAll("^//+|^/\\*+|\\*/$", "")
        .replaceAll("\n[ \t]*+\\*?[ \t]*+", "\n")
        .strip();
  }
}
