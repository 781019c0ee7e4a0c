package dev.markup.dialect;

import dev.markup.read.WholeText;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNDeserializer;
import org.antlr.v4.runtime.atn.ATNSerializer;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/** One grammar file that ANTLR's tool has analysed without errors. */
public final class GrammarFile {
  private final WholeText text;
  private final Grammar analysed;
  private final Supplier<GrammarRootAST> parseAgain;
  private @Nullable GrammarRootAST originalAst;
  private final ATN atn;

  GrammarFile(WholeText text, Grammar analysed, Supplier<GrammarRootAST> parseAgain) {
    this.text = text;
    this.analysed = analysed;
    this.parseAgain = parseAgain;
    // The interpreter needs data that an ATN only has after serialising and deserialising.
    this.atn =
        new ATNDeserializer().deserialize(ATNSerializer.getSerialized(analysed.atn).toArray());
  }

  /** Returns the grammar as rewritten by ANTLR, with ATN states on its nodes. */
  public Grammar analysed() {
    return analysed;
  }

  /** Returns the syntax tree before ANTLR's rewriting. */
  public GrammarRootAST originalAst() {
    if (originalAst == null) {
      originalAst = parseAgain.get();
    }
    return originalAst;
  }

  public boolean hasTextOf(GrammarFile other) {
    return text().equals(other.text());
  }

  String text() {
    return text.text();
  }

  public ATN atn() {
    return atn;
  }

  public Rule startRule() {
    return analysed.getRule(0);
  }

  /** Returns the names in {@code tokens {…}}. */
  public List<GrammarAST> declaredTokens() {
    return originalAst().getAllChildrenWithType(ANTLRParser.TOKENS_SPEC).stream()
        .flatMap(list -> Arrays.stream(list.getChildrenAsArray()))
        .toList();
  }

  /** Returns the names of a lexer grammar's rules, fragments aside. */
  public List<GrammarAST> spelledTokens() {
    return analysed.rules.values().stream()
        .filter(rule -> !rule.isFragment())
        .map(rule -> (GrammarAST) rule.ast.getChild(0))
        .toList();
  }

  /** Returns whether any rule of a parser grammar matches a token. */
  public boolean matches(String token) {
    int type = analysed.getTokenType(token);
    return atn.states.stream()
        .filter(Objects::nonNull)
        .flatMap(state -> Arrays.stream(state.getTransitions()))
        .anyMatch(transition -> transition.matches(type, 1, analysed.getMaxTokenType()));
  }

  public String namesOf(IntervalSet tokenTypes) {
    return tokenTypes.toList().stream()
        .map(analysed.getVocabulary()::getDisplayName)
        .collect(Collectors.joining(", "));
  }

  public SourceSpan spanOf(GrammarAST node) {
    return spanOf(node, text);
  }

  /** ANTLR merges single-token alternatives into a set, which has no decision state. */
  public static boolean isTokenSet(GrammarAST node) {
    return node.getType() == ANTLRParser.SET && node.getParent().getType() != ANTLRParser.NOT;
  }

  /** Returns a node and its descendants, in source order. */
  public static List<GrammarAST> nodesOf(GrammarAST node) {
    List<GrammarAST> nodes = new ArrayList<>(List.of(node));
    for (int i = 0; i < node.getChildCount(); i++) {
      nodes.addAll(nodesOf((GrammarAST) node.getChild(i)));
    }
    return nodes;
  }

  /** A node that ANTLR generated, or parsed from a rewritten rule, gets its parent's span. */
  static SourceSpan spanOf(GrammarAST node, WholeText text) {
    for (GrammarAST leaf : nodesOf(node)) {
      if (leaf.getChildCount() == 0 && leaf.token.getLine() > 0) {
        int column = leaf.token.getCharPositionInLine() + 1;
        String firstLine = leaf.getText().lines().findFirst().orElse("");
        SourceSpan span =
            text.at(leaf.token.getLine(), column)
                .through(text.at(leaf.token.getLine(), column + firstLine.length()));
        if (span.text().equals(firstLine)) {
          return span;
        }
      }
    }
    return node.getParent() instanceof GrammarAST parent ? spanOf(parent, text) : text.at(1, 1);
  }
}
