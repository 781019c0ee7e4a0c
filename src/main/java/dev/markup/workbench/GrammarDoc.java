package dev.markup.workbench;

import dev.markup.dialect.GrammarFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.tool.ast.GrammarAST;

/**
 * A grammar's documentation: its rules and tokens in source order, with their comments.
 *
 * @param comment the comment before the grammar's name
 */
public record GrammarDoc(String name, String comment, List<Entry> rules, List<Entry> tokens) {
  /**
   * A rule or a token.
   *
   * @param heading the last line comment before it with a blank line below, or ""
   * @param comment its own comments, with a blank line between paragraphs
   */
  public record Entry(String name, String heading, String comment, RuleExpression body) {}

  public static GrammarDoc of(GrammarFile file) {
    TokenStream stream = file.originalAst().tokenStream;
    List<Entry> rules = new ArrayList<>();
    for (GrammarAST rule :
        file.originalAst().getNodesWithTypePreorderDFS(IntervalSet.of(ANTLRParser.RULE))) {
      GrammarAST name = (GrammarAST) rule.getChild(0);
      rules.add(
          entry(
              name,
              name.token.getTokenIndex(),
              (GrammarAST) rule.getFirstChildWithType(ANTLRParser.BLOCK),
              stream));
    }
    List<Entry> tokens =
        file.declaredTokens().stream()
            .map(token -> entry(token, token.token.getTokenIndex(), token, stream))
            .toList();
    int first = 0;
    while (stream.get(first).getChannel() != Token.DEFAULT_CHANNEL) {
      first++;
    }
    GrammarAST name = (GrammarAST) file.originalAst().getChild(0);
    return new GrammarDoc(name.getText(), entry(name, first, name, stream).comment, rules, tokens);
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
