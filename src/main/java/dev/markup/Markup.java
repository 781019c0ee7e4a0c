package dev.markup;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarLoader;
import dev.markup.formats.Formats;
import dev.markup.formats.OutputFormat;
import dev.markup.io.FileProvider;
import dev.markup.io.Library;
import dev.markup.options.Grammar;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The library's entry point. It creates readers and writers, which are immutable and can be shared
 * by threads.
 *
 * <pre>{@code
 * Document document = Markup.reader().read(Path.of("chapter.markup"));
 * document.diagnostics().forEach(System.err::println);
 * Markup.writer("xml").write(document.tree(), System.out);
 * }</pre>
 */
public final class Markup {
  private Markup() {}

  /** Returns a reader of the Markup language, with the default options. */
  public static DocumentReader reader() {
    return new DocumentReader(Formats.INPUT.defaultFormat(), ReadOptions.defaults());
  }

  /** Returns {@link #reader(String, ReadOptions)} with the default options. */
  public static DocumentReader reader(String format) {
    return reader(format, ReadOptions.defaults());
  }

  /**
   * Returns a reader.
   *
   * @param format one of {@link #inputFormats()}
   * @throws IllegalArgumentException if there is no such format
   * @throws IllegalStateException if the format needs an optional dependency that is missing
   */
  public static DocumentReader reader(String format, ReadOptions options) {
    return new DocumentReader(Formats.INPUT.named(format), options);
  }

  /** Returns {@link #writer(String, WriteOptions)} with the default options. */
  public static DocumentWriter writer(String format) {
    return writer(format, WriteOptions.defaults());
  }

  /**
   * Returns a writer.
   *
   * @param format one of {@link #outputFormats()}, or {@code site}, which is written to a folder
   * @throws IllegalArgumentException if there is no such format
   * @throws IllegalStateException if the format needs an optional dependency that is missing
   */
  public static DocumentWriter writer(String format, WriteOptions options) {
    return new DocumentWriter(Formats.OUTPUT.named(format), options);
  }

  /** Returns the names of the formats that can be read. */
  public static List<String> inputFormats() {
    return Formats.INPUT.names();
  }

  /**
   * Returns the names of the formats that can be written to a stream. That is all but {@code site}.
   */
  public static List<String> outputFormats() {
    return Formats.OUTPUT.names().stream()
        .filter(name -> Formats.OUTPUT.row(name).kind() != OutputFormat.Kind.FOLDER)
        .toList();
  }

  /**
   * Loads an edited grammar for {@link ReadOptions#withGrammar}. The path is that of the parser
   * grammar, and a tokens grammar is found beside it. It is interpreted, so no code in it runs.
   * This needs the optional dependency {@code org.antlr:antlr4}.
   *
   * @throws IOException if a file cannot be read
   * @throws InvalidGrammarException if either grammar has an error
   * @throws IllegalStateException if that dependency is missing
   */
  public static Grammar grammar(Path file) throws IOException {
    Library.ANTLR.require("an edited grammar");
    List<Diagnostic> diagnostics = new ArrayList<>();
    return new GrammarLoader(file, FileProvider.DISK, diagnostics::add)
        .load(null)
        .orElseThrow(() -> new InvalidGrammarException(diagnostics))
        .compiled();
  }
}
