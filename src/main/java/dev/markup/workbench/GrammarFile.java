package dev.markup.workbench;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.ReadOptions;
import dev.markup.read.WholeText;
import dev.markup.source.SourceSpan;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.v4.Tool;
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

/** A parser grammar that ANTLR's tool has analysed without errors. */
public final class GrammarFile {
  private final WholeText text;
  private final Grammar analysed;
  private final GrammarRootAST originalAst;
  private final ATN atn;

  private GrammarFile(WholeText text, Grammar analysed, GrammarRootAST originalAst) {
    this.text = text;
    this.analysed = analysed;
    this.originalAst = originalAst;
    // The interpreter needs data that an ATN only has after serialising and deserialising.
    this.atn =
        new ATNDeserializer().deserialize(ATNSerializer.getSerialized(analysed.atn).toArray());
  }

  /** Reads a grammar, and reports ANTLR's messages. Returns empty after an error. */
  public static Optional<GrammarFile> read(
      String name, InputStream bytes, Consumer<Diagnostic> listener) throws IOException {
    return WholeText.read(name, bytes, ReadOptions.defaults(), listener)
        .flatMap(text -> analyse(name, text, listener));
  }

  private static Optional<GrammarFile> analyse(
      String name, WholeText text, Consumer<Diagnostic> listener) {
    Tool tool = new Tool();
    tool.addListener(new AntlrDiagnostics(text, listener));
    GrammarRootAST root = parse(tool, name, text);
    if (root == null || tool.getNumErrors() > 0) {
      return Optional.empty();
    } else if (root.grammarType != ANTLRParser.PARSER
        || root.getFirstChildWithType(ANTLRParser.IMPORT) != null) {
      String message =
          "these tools need a parser grammar in one file, with no lexer rules and no import";
      listener.accept(spanOf(root, text).diagnostic(Code.BAD_GRAMMAR, message, ""));
      return Optional.empty();
    }
    for (GrammarAST node : nodesOf(root)) {
      if (node.getType() == ANTLRParser.ACTION || node.getType() == ANTLRParser.SEMPRED) {
        String message = "the interpreter runs no Java, and treats every predicate as true";
        listener.accept(
            spanOf(node, text)
                .diagnostic(Code.DOUBTFUL_GRAMMAR, message, "move it to the lexer or the visitor"));
      }
    }
    Grammar grammar = tool.createGrammar(root);
    grammar.fileName = name;
    tool.process(grammar, false);
    if (tool.getNumErrors() > 0) {
      return Optional.empty();
    }
    return Optional.of(
        new GrammarFile(text, grammar, Objects.requireNonNull(parse(new Tool(), name, text))));
  }

  /** The stream is unnamed, or ANTLR would reject a file whose name differs from the grammar's. */
  private static @Nullable GrammarRootAST parse(Tool tool, String name, WholeText text) {
    return tool.parse(name, new ANTLRStringStream(linesOf(text)));
  }

  private static String linesOf(WholeText text) {
    return String.join("\n", text.lines());
  }

  /** Returns the grammar as rewritten by ANTLR, with ATN states on its nodes. */
  Grammar analysed() {
    return analysed;
  }

  /** Returns the syntax tree before ANTLR's rewriting. */
  GrammarRootAST originalAst() {
    return originalAst;
  }

  boolean hasTextOf(GrammarFile other) {
    return linesOf(text).equals(linesOf(other.text));
  }

  ATN atn() {
    return atn;
  }

  Rule startRule() {
    return analysed.getRule(0);
  }

  /** Returns the names in {@code tokens {…}}. */
  List<GrammarAST> declaredTokens() {
    return originalAst.getAllChildrenWithType(ANTLRParser.TOKENS_SPEC).stream()
        .flatMap(list -> Arrays.stream(list.getChildrenAsArray()))
        .toList();
  }

  String namesOf(IntervalSet tokenTypes) {
    return tokenTypes.toList().stream()
        .map(analysed.getVocabulary()::getDisplayName)
        .collect(Collectors.joining(", "));
  }

  SourceSpan spanOf(GrammarAST node) {
    return spanOf(node, text);
  }

  /** ANTLR merges single-token alternatives into a set, which has no decision state. */
  static boolean isTokenSet(GrammarAST node) {
    return node.getType() == ANTLRParser.SET && node.getParent().getType() != ANTLRParser.NOT;
  }

  /** Returns a node and its descendants, in source order. */
  static List<GrammarAST> nodesOf(GrammarAST node) {
    List<GrammarAST> nodes = new ArrayList<>(List.of(node));
    for (int i = 0; i < node.getChildCount(); i++) {
      nodes.addAll(nodesOf((GrammarAST) node.getChild(i)));
    }
    return nodes;
  }

  /** A node that ANTLR generated, or parsed from a rewritten rule, gets its parent's span. */
  private static SourceSpan spanOf(GrammarAST node, WholeText text) {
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
