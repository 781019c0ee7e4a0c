package dev.markup.dialect;

import dev.markup.grammar.CompiledGrammar;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The files of one language's grammar, and what a reader needs of them.
 *
 * @param tokens the tokens grammar, if the language has one; it is analysed on first use
 */
public record GrammarFiles(
    GrammarFile parser, Supplier<Optional<GrammarFile>> tokens, CompiledGrammar compiled) {}
