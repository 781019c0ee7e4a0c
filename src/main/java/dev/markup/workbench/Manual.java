package dev.markup.workbench;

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
 * A grammar as a reader sees it: its rules and tokens in the order of the file, with their
 * comments.
 *
 * @param comment the comment before the grammar's name
 */
public record Manual(String name, String comment, List<Entry> rules, List<Entry> tokens) {
  /**
   * A rule or a token.
   *
   * @param heading the last line comment before it that a blank line sets apart, or an empty string
   * @param comment its own comments, with a blank line between paragraphs
   */
  public record Entry(String name, String heading, String comment, Expression body) {}

  /** Returns the manual of a grammar. */
  public static Manual of(GrammarFile file) {
    TokenStream stream = file.typed().tokenStream;
    List<Entry> rules = new ArrayList<>();
    for (GrammarAST rule :
        file.typed().getNodesWithTypePreorderDFS(IntervalSet.of(ANTLRParser.RULE))) {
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
    GrammarAST name = (GrammarAST) file.typed().getChild(0);
    return new Manual(name.getText(), entry(name, first, name, stream).comment, rules, tokens);
  }

  /** Gathers the comments before a token, going back as long as no blank line parts them. */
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
        heading = words(text);
      } else if (!text.isEmpty()) {
        comments.push(words(text));
        lineBelow = hidden.getLine();
      }
    }
    return new Entry(name.getText(), heading, String.join("\n", comments), Expression.of(body));
  }

  private static String words(String comment) {
    return comment
        .replaceAll("^//+|^/\\*+|\\*/$", "")
        .replaceAll("\n[ \t]*+\\*?[ \t]*+", "\n")
        .strip();
  }
}
