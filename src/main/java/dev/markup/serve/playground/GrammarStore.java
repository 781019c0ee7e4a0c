package dev.markup.serve.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarLoader;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.io.Destination;
import dev.markup.io.FileProvider;
import dev.markup.io.MemoryFiles;
import dev.markup.options.ReadOptions;
import dev.markup.workbench.GrammarCheck;
import dev.markup.workbench.Language;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The grammar files that the playground was started on. It loads their unsaved texts, and saves
 * them.
 */
public final class GrammarStore {
  private static final Pattern VOCABULARY = Pattern.compile("tokenVocab\\s*=\\s*(\\w+)");

  private final InputFormat format;
  private final Path parser;
  private final Path tokens;
  private final boolean isOnDisk;
  private final GrammarTexts builtIn;
  private @Nullable Loaded latest;

  /** The language that some texts define, unless they have errors. */
  record Loaded(GrammarTexts texts, Optional<Language> language, List<Diagnostic> diagnostics) {}

  private GrammarStore(InputFormat format, @Nullable Path file) throws IOException {
    CompiledGrammar grammar = Language.readerOf(format).parser().grammar();
    this.format = format;
    this.isOnDisk = file != null;
    this.parser = file == null ? Path.of(grammar.name()) : file;
    this.builtIn =
        new GrammarTexts(
            CompiledGrammar.builtInText(grammar.name()),
            grammar.tokens() == null
                ? ""
                : CompiledGrammar.builtInText(CompiledGrammar.TOKENS_FILE));
    Matcher vocabulary = VOCABULARY.matcher(file == null ? "" : read(file));
    this.tokens =
        parser.resolveSibling(
            vocabulary.find() ? vocabulary.group(1) + ".g4" : CompiledGrammar.TOKENS_FILE);
  }

  /**
   * Opens a grammar, which may have errors.
   *
   * @param file the parser grammar, or null for the built-in one, which cannot be saved
   * @param format its language, or null if the grammar or the default decides
   * @param isExplicit false if the file is only configured, and so may be for another language
   */
  public static GrammarStore open(
      @Nullable Path file, @Nullable InputFormat format, boolean isExplicit) throws IOException {
    if (file == null || (isExplicit && format != null)) {
      return new GrammarStore(
          Objects.requireNonNullElse(format, Formats.INPUT.defaultFormat()), file);
    }
    InputFormat own =
        new GrammarLoader(file, FileProvider.DISK, shownLater -> {})
            .load(null)
            .map(files -> Language.of(files).format())
            .orElseGet(
                () ->
                    Formats.languages().stream()
                        .map(Formats.INPUT::named)
                        .filter(
                            language ->
                                file.endsWith(
                                    Language.readerOf(language).parser().grammar().name()))
                        .findFirst()
                        .orElse(Formats.INPUT.defaultFormat()));
    return format == null || format.equals(own)
        ? new GrammarStore(own, file)
        : new GrammarStore(format, null);
  }

  InputFormat format() {
    return format;
  }

  boolean canSave() {
    return isOnDisk;
  }

  String parserName() {
    return parser.toString();
  }

  /** Returns an empty string if the language has no tokens grammar. */
  String tokensName() {
    return builtIn.tokens().isEmpty() ? "" : tokens.toString();
  }

  /** Returns the texts as they are saved now. */
  GrammarTexts read() throws IOException {
    return isOnDisk
        ? new GrammarTexts(
            read(parser),
            !tokensName().isEmpty() && Files.exists(tokens) ? read(tokens) : builtIn.tokens())
        : builtIn;
  }

  /** Most keystrokes are in the sample, so the last result is kept. */
  synchronized Loaded load(GrammarTexts texts) throws IOException {
    if (latest == null || !latest.texts.equals(texts)) {
      List<Diagnostic> diagnostics = new ArrayList<>();
      FileProvider unsaved =
          new MemoryFiles(
              Map.of(parser, texts.parser().getBytes(UTF_8), tokens, texts.tokens().getBytes(UTF_8))
                  ::get);
      Optional<Language> language =
          new GrammarLoader(parser, unsaved, diagnostics::add)
              .load(format)
              .map(files -> new Language(format, files));
      language.map(GrammarCheck::of).ifPresent(diagnostics::addAll);
      latest = new Loaded(texts, language, diagnostics);
    }
    return latest;
  }

  /**
   * Writes each text that differs from its last saved one, and returns the names of those files.
   */
  synchronized List<String> save(GrammarTexts edited, GrammarTexts saved) throws IOException {
    if (!isOnDisk) {
      throw new IOException("the built-in grammar cannot be saved");
    }
    GrammarTexts now = read();
    Map<Path, String> changed = new LinkedHashMap<>();
    addIfChanged(parser, edited.parser(), saved.parser(), now.parser(), changed);
    if (!tokensName().isEmpty()) {
      addIfChanged(tokens, edited.tokens(), saved.tokens(), now.tokens(), changed);
    }
    for (Map.Entry<Path, String> file : changed.entrySet()) {
      write(file.getKey(), file.getValue());
    }
    return changed.keySet().stream().map(Path::toString).toList();
  }

  private static void addIfChanged(
      Path file, String edited, String saved, String now, Map<Path, String> changed)
      throws IOException {
    if (edited.equals(saved) || edited.equals(now)) {
      return;
    } else if (!now.equals(saved)) {
      throw new FileSystemException(
          file.toString(),
          null,
          "it has changed on disk, so nothing is saved; copy your edit, and reload the page");
    }
    changed.put(file, edited);
  }

  /** A browser has only line feeds, so the file's own line ends are put back. */
  private static void write(Path file, String text) throws IOException {
    boolean hasReturns =
        Files.exists(file) && new String(Files.readAllBytes(file), UTF_8).contains("\r\n");
    Destination.write(file, (hasReturns ? text.replace("\n", "\r\n") : text).getBytes(UTF_8));
  }

  private static String read(Path file) throws IOException {
    return EditorText.of(file, ReadOptions.defaults());
  }
}
