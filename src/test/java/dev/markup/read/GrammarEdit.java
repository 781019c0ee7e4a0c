package dev.markup.read;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.options.Grammar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** A copy of the built-in grammars in a folder, which a test edits and reads with. */
public final class GrammarEdit {
  private final Path folder;
  private final String parserFile;
  private String parser;
  private String tokens = CompiledGrammar.builtInText("MarkupTokens.g4");

  public GrammarEdit(Path folder, String parserFile) {
    this.folder = folder;
    this.parserFile = parserFile;
    this.parser = CompiledGrammar.builtInText(parserFile);
  }

  /** Replaces text in the parser grammar, which must have it. */
  public GrammarEdit replace(String text, String replacement) {
    assertTrue(parser.contains(text), text);
    return editParser(all -> all.replace(text, replacement));
  }

  public GrammarEdit editParser(UnaryOperator<String> edit) {
    parser = edit.apply(parser);
    return this;
  }

  public GrammarEdit editTokens(UnaryOperator<String> edit) {
    tokens = edit.apply(tokens);
    return this;
  }

  /** Adds a block to Markup, whose rule has the name of its element. */
  public GrammarEdit addBlock(String spellings, String tag, String body) {
    String rule = tag.replace("-", "");
    return replace("    | divider\n", "    | divider\n    | " + rule + "\n")
        .editParser(all -> all + "/** <" + tag + "> */\n" + rule + " : " + body + " ;\n")
        .addSpellings("LINE_START", spellings);
  }

  /** Adds a labelled alternative to Markup's inlines. */
  public GrammarEdit addInline(String spellings, String alternative) {
    return replace("# math\n", "# math\n    | " + alternative + "\n")
        .addSpellings("INLINE", spellings);
  }

  public GrammarEdit addSpellings(String mode, String rules) {
    return editTokens(all -> all.replace("\nmode " + mode + ";", "\nmode " + mode + ";\n" + rules));
  }

  public Grammar load() throws IOException {
    Files.writeString(folder.resolve("MarkupTokens.g4"), tokens);
    return Markup.grammar(Files.writeString(folder.resolve(parserFile), parser));
  }

  @Override
  public String toString() {
    return parser + tokens;
  }
}
