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

/** A parser grammar that ANTLR's tool has analysed and found no error in. */
public final class GrammarFile {
  private final WholeText text;
  private final Grammar analysed;
  private final GrammarRootAST typed;
  private final ATN network;

  private GrammarFile(WholeText text, Grammar analysed, GrammarRootAST typed) {
    this.text = text;
    this.analysed = analysed;
    this.typed = typed;
    // Only a network that has been through its serial form has all that the interpreter needs.
    this.network =
        new ATNDeserializer().deserialize(ATNSerializer.getSerialized(analysed.atn).toArray());
  }

  /** Reads a grammar and tells ANTLR's messages. After an error, it gives nothing. */
  public static Optional<GrammarFile> read(
      String name, InputStream bytes, Consumer<Diagnostic> listener) throws IOException {
    return WholeText.read(name, bytes, ReadOptions.defaults(), listener)
        .flatMap(text -> analyse(name, text, listener));
  }

  private static Optional<GrammarFile> analyse(
      String name, WholeText text, Consumer<Diagnostic> listener) {
    Tool tool = new Tool();
    tool.addListener(new ToolMessages(text, listener));
    GrammarRootAST root = parse(tool, name, text);
    if (root == null || tool.getNumErrors() > 0) {
      return Optional.empty();
    } else if (root.grammarType != ANTLRParser.PARSER
        || root.getFirstChildWithType(ANTLRParser.IMPORT) != null) {
      String message =
          "these tools take a parser grammar in one file, with no lexer rules and no import";
      listener.accept(placeOf(root, text).diagnostic(Code.BAD_GRAMMAR, message, ""));
      return Optional.empty();
    }
    for (GrammarAST node : nodesOf(root)) {
      if (node.getType() == ANTLRParser.ACTION || node.getType() == ANTLRParser.SEMPRED) {
        String message = "the interpreter runs no Java, and takes every predicate to be true";
        listener.accept(
            placeOf(node, text)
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

  /** The stream has no name, or ANTLR would refuse a copy whose file is not named as it is. */
  private static @Nullable GrammarRootAST parse(Tool tool, String name, WholeText text) {
    return tool.parse(name, new ANTLRStringStream(linesOf(text)));
  }

  private static String linesOf(WholeText text) {
    return String.join("\n", text.lines());
  }

  /** Returns the grammar as ANTLR has rewritten it, with a state of the network on its nodes. */
  Grammar analysed() {
    return analysed;
  }

  /** Returns the syntax tree as it was typed. */
  GrammarRootAST typed() {
    return typed;
  }

  boolean hasTextOf(GrammarFile other) {
    return linesOf(text).equals(linesOf(other.text));
  }

  ATN network() {
    return network;
  }

  Rule startRule() {
    return analysed.getRule(0);
  }

  /** Returns the names in {@code tokens {…}}. */
  List<GrammarAST> declaredTokens() {
    return typed.getAllChildrenWithType(ANTLRParser.TOKENS_SPEC).stream()
        .flatMap(list -> Arrays.stream(list.getChildrenAsArray()))
        .toList();
  }

  String namesOf(IntervalSet tokenTypes) {
    return tokenTypes.toList().stream()
        .map(analysed.getVocabulary()::getDisplayName)
        .collect(Collectors.joining(", "));
  }

  SourceSpan placeOf(GrammarAST node) {
    return placeOf(node, text);
  }

  /** ANTLR makes one set of alternatives that are single tokens, with no decision among them. */
  static boolean isChoiceOfTokens(GrammarAST node) {
    return node.getType() == ANTLRParser.SET && node.getParent().getType() != ANTLRParser.NOT;
  }

  /** Returns a node and all below it, in the order of the file. */
  static List<GrammarAST> nodesOf(GrammarAST node) {
    List<GrammarAST> nodes = new ArrayList<>(List.of(node));
    for (int i = 0; i < node.getChildCount(); i++) {
      nodes.addAll(nodesOf((GrammarAST) node.getChild(i)));
    }
    return nodes;
  }

  /** A node that ANTLR made up, or made from a rewritten rule's text, takes its parent's place. */
  private static SourceSpan placeOf(GrammarAST node, WholeText text) {
    for (GrammarAST leaf : nodesOf(node)) {
      if (leaf.getChildCount() == 0 && leaf.token.getLine() > 0) {
        int column = leaf.token.getCharPositionInLine() + 1;
        String firstLine = leaf.getText().lines().findFirst().orElse("");
        SourceSpan place =
            text.at(leaf.token.getLine(), column)
                .through(text.at(leaf.token.getLine(), column + firstLine.length()));
        if (place.text().equals(firstLine)) {
          return place;
        }
      }
    }
    return node.getParent() instanceof GrammarAST parent ? placeOf(parent, text) : text.at(1, 1);
  }
}
