package dev.markup.read;

import dev.markup.grammar.CompiledGrammar;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;

/** A built-in grammar, and the constructor of the parser that ANTLR has generated from it. */
public record GeneratedParser(CompiledGrammar grammar, Function<TokenStream, Parser> constructor) {
  private static final Map<Class<?>, Method> START_RULES = new ConcurrentHashMap<>();

  /** Runs a generated parser's first rule. It is found by name, so that it can be renamed. */
  static ParserRuleContext runStartRule(Parser parser) {
    try {
      return (ParserRuleContext) startRuleOf(parser).invoke(parser);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the start rule must have no parameters", e);
    }
  }

  private static Method startRuleOf(Parser parser) throws NoSuchMethodException {
    Method rule = START_RULES.get(parser.getClass());
    if (rule == null) {
      rule = parser.getClass().getMethod(parser.getRuleNames()[0]);
      START_RULES.put(parser.getClass(), rule);
    }
    return rule;
  }
}
