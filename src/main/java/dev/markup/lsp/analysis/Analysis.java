package dev.markup.lsp.analysis;

import dev.markup.book.model.Book;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.DefaultProject;
import dev.markup.driver.Pipeline;
import dev.markup.driver.ProjectInput;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.io.FileTree;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import dev.markup.read.WholeText;
import dev.markup.report.DiagnosticLog;
import dev.markup.report.SystemErrors;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of the pipeline over a configured book or a lone document, as {@code markup check} makes
 * it.
 */
public final class Analysis {
  private final ProjectSettings project;
  private final List<Path> inputs;
  private final EditorFiles editor;
  private final FileCache files;
  private final Workspace workspace;
  private final List<Diagnostic> diagnostics;
  private final Set<Path> members = new HashSet<>();
  private final Map<Path, Map.Entry<Optional<Object>, SourceFile>> sourceFiles = new HashMap<>();
  private @Nullable Book book;

  Analysis(ProjectSettings project, List<Path> inputs, EditorFiles editor, FileCache files) {
    this.project = project;
    this.inputs = inputs;
    this.editor = editor;
    this.files = files;
    this.workspace = new Workspace(files, project.options().root().orElse(null), null);
    this.diagnostics = new ArrayList<>(project.diagnostics());
    try {
      check();
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      diagnostics.add(SystemErrors.crash(e, ""));
    }
    Stream.concat(inputs.stream(), workspace.links().values().stream())
        .map(editor::identityOf)
        .forEach(members::add);
  }

  private void check() throws IOException {
    DiagnosticLog log = new DiagnosticLog(false, diagnostics::add);
    Pipeline pipeline =
        DefaultProject.EMPTY
            .withBook(any -> options())
            .withDocuments(inputs.stream().map(this::cachedDocument).toList())
            .start(
                Formats.check(reader -> ParsedFile.cachingReader(reader, files)),
                new WriteContext(workspace, null, progress -> {}),
                log,
                Pipeline.Policy.ALWAYS);
    pipeline.finish();
    log.finish();
    book = pipeline.book().orElse(null);
  }

  /** Its reader opens the file itself, and only if that has changed. */
  private ProjectInput cachedDocument(Path file) {
    InputFormat format = formatOf(file).orElse(Formats.INPUT.defaultFormat());
    return ProjectInput.ofText(
        file.toString(),
        "",
        new InputFormat(
            format.name(),
            format.extensions(),
            format.libraries(),
            format.isProse(),
            () -> ParsedFile.cachingReader(format.reader().get(), files)));
  }

  public BookOptions options() {
    return project.options();
  }

  public ReadOptions readOptions() {
    return options().readOptions();
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Returns empty if the book passes a limit. */
  public Optional<Book> book() {
    return Optional.ofNullable(book);
  }

  public List<Symbol> symbols() {
    return book == null ? List.of() : book.symbols().all();
  }

  /**
   * Returns all, those of the configuration included. If that is unusable, the others would
   * mislead.
   */
  public List<Diagnostic> diagnostics() {
    return project.isUsable() ? diagnostics : project.diagnostics();
  }

  /** Returns the errors in the configuration and the grammar. */
  public List<Diagnostic> projectErrors() {
    return project.diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  public boolean isIn(Range range, SourceFile file) {
    return editor.identityOf(pathOf(range)).equals(file.identity());
  }

  public Span spanOf(Range range) {
    return file(pathOf(range)).spanOf(range);
  }

  /** Returns a file as it is now. It is empty if it cannot be read. */
  public SourceFile file(Path path) {
    Path identity = editor.identityOf(path);
    Optional<Object> version = editor.versionOf(path);
    return sourceFiles
        .compute(
            identity,
            (any, known) ->
                known != null && known.getKey().equals(version)
                    ? known
                    : Map.entry(version, load(path, identity)))
        .getValue();
  }

  public String uriOf(Path file) {
    return editor.uriOf(file);
  }

  /** Returns whether a file is an input, or is included or shown by one. */
  boolean contains(Path file) {
    return members.contains(editor.identityOf(file));
  }

  int size() {
    return members.size();
  }

  /** Runs the same analysis on the files as they are now. */
  Analysis again() {
    return new Analysis(project, inputs, editor, files);
  }

  /** What belongs to no file, such as the title of a part, comes from the configuration. */
  private Path pathOf(Range range) {
    return !range.file().isEmpty()
        ? Path.of(range.file())
        : project.file() != null ? project.file() : inputs.get(0);
  }

  private Optional<InputFormat> formatOf(Path file) {
    return formatOf(file, readOptions(), editor);
  }

  /** The extension decides, as on the command line, and else what the editor calls the language. */
  static Optional<InputFormat> formatOf(Path file, ReadOptions options, EditorFiles editor) {
    String language = editor.at(file).map(OpenDocument::languageId).orElse("");
    return Formats.ofExtension(FileTree.extension(file.toString()), options)
        .or(
            () ->
                Formats.INPUT.names().contains(language)
                    ? Optional.of(Formats.INPUT.named(language))
                    : Formats.ofExtension(language, options));
  }

  private SourceFile load(Path path, Path identity) {
    Optional<InputFormat> format =
        formatOf(path)
            .or(
                () ->
                    Optional.of(Formats.INPUT.defaultFormat())
                        .filter(any -> inputs.contains(path)));
    try {
      DocumentText text = textOf(path);
      if (format.isPresent()) {
        Source place = Source.ofText(path.toString(), "", readOptions(), none -> {});
        ParsedFile parsed = ParsedFile.of(place, format.get().reader().get(), readOptions(), files);
        return new SourceFile(
            path, identity, uriOf(path), text, format, parsed.root(), parsed.linkDefinitions());
      }
      return new SourceFile(
          path, identity, uriOf(path), text, format, Element.of(Element.BODY), List.of());
    } catch (IOException reportedByTheCheck) {
      return new SourceFile(
          path,
          identity,
          uriOf(path),
          new DocumentText(""),
          format,
          Element.of(Element.BODY),
          List.of());
    }
  }

  private DocumentText textOf(Path path) throws IOException {
    Optional<OpenDocument> open = editor.at(path);
    return open.isPresent()
        ? open.get().text()
        : files.cached(
            List.of(DocumentText.class, path),
            () -> {
              try (InputStream bytes = files.open(path)) {
                return new DocumentText(
                    WholeText.read(path.toString(), bytes, readOptions(), none -> {})
                            .map(WholeText::text)
                            .orElse("")
                        + "\n");
              }
            });
  }
}
