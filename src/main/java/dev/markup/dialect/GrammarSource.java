package dev.markup.dialect;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.read.WholeText;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.v4.Tool;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.GrammarTransformPipeline;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/** A grammar file that has no syntax errors, on its way through ANTLR's tool. */
final class GrammarSource {
  private final String name;
  private final WholeText text;
  private final Tool tool;
  private final GrammarRootAST root;
  private final Set<String> knownTokens;
  private final Consumer<Diagnostic> listener;

  private GrammarSource(
      String name,
      WholeText text,
      Tool tool,
      GrammarRootAST root,
      Set<String> knownTokens,
      Consumer<Diagnostic> listener) {
    this.name = name;
    this.text = text;
    this.tool = tool;
    this.root = root;
    this.knownTokens = knownTokens;
    this.listener = listener;
  }

  /** Parses a grammar, and reports ANTLR's messages. Returns empty after an error. */
  static Optional<GrammarSource> parse(String name, WholeText text, Consumer<Diagnostic> listener) {
    Tool tool = new Tool();
    Set<String> knownTokens = new HashSet<>();
    tool.addListener(new AntlrDiagnostics(text, knownTokens, listener));
    GrammarRootAST root = parse(tool, name, text);
    return root == null || tool.getNumErrors() > 0
        ? Optional.empty()
        : Optional.of(new GrammarSource(name, text, tool, root, knownTokens, listener));
  }

  /** The stream is unnamed, or ANTLR would reject a file whose name differs from the grammar's. */
  private static @Nullable GrammarRootAST parse(Tool tool, String name, WholeText text) {
    return tool.parse(name, new ANTLRStringStream(text.text()));
  }

  /** Returns the names of the tokens that it mentions. */
  Set<String> tokenNames() {
    return root.getNodesWithType(ANTLRParser.TOKEN_REF).stream()
        .map(GrammarAST::getText)
        .collect(Collectors.toSet());
  }

  /** Returns the value of its option {@code tokenVocab}. */
  Optional<GrammarAST> tokenVocabulary() {
    return root.getAllChildrenWithType(ANTLRParser.OPTIONS).stream()
        .flatMap(options -> Arrays.stream(options.getChildrenAsArray()))
        .filter(
            option ->
                option.getChildCount() == 2 && option.getChild(0).getText().equals("tokenVocab"))
        .map(option -> (GrammarAST) option.getChild(1))
        .findFirst();
  }

  void report(Code code, GrammarAST node, String message, String fix) {
    listener.accept(GrammarFile.spanOf(node, text).diagnostic(code, message, fix));
  }

  /** Returns whether it is a whole grammar of a kind, {@code PARSER} or {@code LEXER}. */
  boolean checkKind(int kind) {
    boolean isRight =
        root.grammarType == kind && root.getFirstChildWithType(ANTLRParser.IMPORT) == null;
    if (!isRight && kind == ANTLRParser.PARSER) {
      String fix =
          root.grammarType == ANTLRParser.LEXER
              ? "name the parser grammar; this file is found beside it"
              : "";
      report(
          Code.BAD_GRAMMAR,
          root,
          "this must be a parser grammar in one file, with no lexer rules and no import",
          fix);
    } else if (!isRight) {
      report(
          Code.BAD_GRAMMAR,
          root,
          "the tokens grammar must be a lexer grammar in one file, with no import",
          "");
    }
    return isRight;
  }

  /** Analyses a lexer grammar. */
  Optional<GrammarFile> analyseLexer() {
    return analyse(tool.createGrammar(root));
  }

  /** Analyses a parser grammar, given the types of the tokens and literals that it starts with. */
  Optional<GrammarFile> analyseParser(Map<String, Integer> types) {
    knownTokens.addAll(types.keySet());
    Grammar grammar =
        new Grammar(tool, root) {
          @Override
          public void importTokensFromTokensFile() {
            types.forEach(
                (token, type) -> {
                  if (token.startsWith("'")) {
                    defineStringLiteral(token, type);
                  } else {
                    defineTokenName(token, type);
                  }
                });
          }
        };
    GrammarTransformPipeline.setGrammarPtr(grammar, root);
    return analyse(grammar);
  }

  private Optional<GrammarFile> analyse(Grammar grammar) {
    checkUnsupported();
    grammar.fileName = name;
    try {
      tool.process(grammar, false);
    } catch (RuntimeException e) {
      // ANTLR's tool fails like this on some mistakes, often after it has reported them.
      report(Code.BAD_GRAMMAR, root, "ANTLR cannot analyse this grammar: " + e, "");
      return Optional.empty();
    }
    return tool.getNumErrors() > 0
        ? Optional.empty()
        : Optional.of(
            new GrammarFile(
                text, grammar, () -> Objects.requireNonNull(parse(new Tool(), name, text))));
  }

  private void checkUnsupported() {
    for (GrammarAST node : GrammarFile.nodesOf(root)) {
      if (node.getType() == ANTLRParser.ACTION || node.getType() == ANTLRParser.SEMPRED) {
        String message = "the interpreter runs no Java, and treats every predicate as true";
        report(Code.DOUBTFUL_GRAMMAR, node, message, "move it to the lexer or the visitor");
      } else if (node.getType() == ANTLRParser.LEXER_ALT_ACTION) {
        String message =
            "a lexer command has no effect here: modes are chosen by place, and no text is skipped";
        report(Code.BAD_GRAMMAR, (GrammarAST) node.getChild(1), message, "remove it");
      }
    }
  }
}
