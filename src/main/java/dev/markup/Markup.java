package dev.markup;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarLoader;
import dev.markup.driver.DefaultProject;
import dev.markup.driver.ProjectLoader;
import dev.markup.formats.Formats;
import dev.markup.formats.OutputFormat;
import dev.markup.io.FileProvider;
import dev.markup.io.Library;
import dev.markup.io.MemoryFiles;
import dev.markup.options.Grammar;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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

  /** Returns a project with the default options, to be given its inputs and settings in code. */
  public static Project project() {
    return DefaultProject.EMPTY;
  }

  /**
   * Loads a {@code markup.toml}, with its grammar. If they have errors, the project publishes
   * nothing but those.
   *
   * @throws IOException if either cannot be read
   * @throws IllegalStateException if it has a grammar, and the dependency for that is missing
   */
  public static Project project(Path configuration) throws IOException {
    return ProjectLoader.load(configuration, FileProvider.DISK);
  }

  /**
   * Like {@link #project(Path)}, with every file taken from a map, as for {@link
   * Project#withFiles}.
   */
  public static Project project(Path configuration, Map<Path, byte[]> files) throws IOException {
    return ProjectLoader.load(configuration, MemoryFiles.of(files));
  }

  /**
   * Returns a project for text from anyone, such as comments. Its read options are {@linkplain
   * ReadOptions#asUntrusted untrusted}, it publishes fragments, and it recovers from errors.
   */
  public static Project untrusted() {
    return project()
        .withReadOptions(ReadOptions::asUntrusted)
        .withBook(book -> book.withFragment(true))
        .withRecovery(true);
  }
}
