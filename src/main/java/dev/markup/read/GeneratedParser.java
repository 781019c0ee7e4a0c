package dev.markup.read;

import dev.markup.grammar.CompiledGrammar;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Function;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;

/** A built-in grammar, and the constructor of the parser that ANTLR has generated from it. */
public record GeneratedParser(CompiledGrammar grammar, Function<TokenStream, Parser> constructor) {
  /** Runs a generated parser's first rule. It is found by name, so that it can be renamed. */
  static ParserRuleContext runStartRule(Parser parser) {
    try {
      return (ParserRuleContext)
          parser.getClass().getMethod(parser.getRuleNames()[0]).invoke(parser);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the start rule must have no parameters", e);
    }
  }
}
