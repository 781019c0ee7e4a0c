package dev.markup.driver;

import dev.markup.book.model.Book;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Formats;
import dev.markup.formats.OutputFormat;
import dev.markup.io.FileProvider;
import dev.markup.io.MemoryFiles;
import dev.markup.io.OutputSet;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.project.Project;
import dev.markup.project.Publication;
import dev.markup.report.DiagnosticLog;
import dev.markup.source.Source;
import dev.markup.tree.Range;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Project}. The command, the language server and golden cases use
 * it too, and their few needs beyond the API are here: streams, progress, and a log of their own.
 *
 * @param inputs gives the inputs, whose formats depend on the options
 */
public record DefaultProject(
    ProjectConfiguration configuration,
    WriteOptions options,
    FileProvider files,
    Inputs inputs,
    boolean recovers)
    implements Project {
  public static final DefaultProject EMPTY =
      new DefaultProject(
          ProjectConfiguration.NONE,
          WriteOptions.defaults(),
          FileProvider.DISK,
          new Inputs(List.of(), List.of()),
          false);

  /** Documents that are ready to read, or else files, or else neither, which means the chapters. */
  public record Inputs(List<ProjectInput> documents, List<Path> files) {}

  public BookOptions book() {
    return options.book();
  }

  public ReadOptions readOptions() {
    return book().readOptions();
  }

  @Override
  public DefaultProject withOptions(UnaryOperator<WriteOptions> change) {
    WriteOptions changed = change.apply(options);
    if (readOptions().isUntrusted() && !changed.book().readOptions().isUntrusted()) {
      throw new IllegalArgumentException(
          "these options would trust untrusted text; change the project's own instead of replacing them");
    }
    return new DefaultProject(configuration, changed, files, inputs, recovers);
  }

  @Override
  public DefaultProject withBook(UnaryOperator<BookOptions> change) {
    return withOptions(all -> all.withBook(change.apply(all.book())));
  }

  @Override
  public DefaultProject withReadOptions(UnaryOperator<ReadOptions> change) {
    return withBook(book -> book.withReadOptions(change.apply(book.readOptions())));
  }

  @Override
  public DefaultProject withInputs(List<Path> others) {
    if (others.isEmpty()) {
      throw new IllegalArgumentException("a project needs at least one input");
    }
    return new DefaultProject(
        configuration, options, files, new Inputs(List.of(), List.copyOf(others)), recovers);
  }

  public DefaultProject withDocuments(List<ProjectInput> documents) {
    return new DefaultProject(
        configuration, options, files, new Inputs(documents, List.of()), recovers);
  }

  @Override
  public DefaultProject withText(String format, String text) {
    return withDocuments(
        List.of(
            ProjectInput.ofText(
                "<string>", Objects.requireNonNull(text, "text"), Formats.INPUT.named(format))));
  }

  @Override
  public DefaultProject withFiles(Map<Path, byte[]> contents) {
    return withFiles(MemoryFiles.of(contents));
  }

  public DefaultProject withFiles(FileProvider provider) {
    return new DefaultProject(configuration, options, provider, inputs, recovers);
  }

  @Override
  public DefaultProject withRecovery(boolean on) {
    return new DefaultProject(configuration, options, files, inputs, on);
  }

  public DefaultProject withConfiguration(ProjectConfiguration other) {
    return new DefaultProject(other, options, files, inputs, recovers);
  }

  @Override
  public Publication check() {
    return inMemory(Formats.CHECK, null);
  }

  @Override
  public Publication publish(String format) {
    OutputFormat found = Formats.OUTPUT.named(format);
    // LaTeX names the folder of its images after its own file.
    return inMemory(found, found.name().equals("latex") ? Path.of("book.tex") : null);
  }

  @Override
  public Publication publish(String format, Path output) throws IOException {
    OutputFormat found = Formats.OUTPUT.named(format);
    try {
      ProjectResult result = inMemory(found, output);
      if (result.hasOutput()) {
        found.save(result.outputs(), output);
      }
      return result;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Returns the files of one conversion to an output, or to a stream if that is null. */
  public Workspace workspace(@Nullable Path output) {
    return new Workspace(files, book().root().orElse(null), output);
  }

  /**
   * Returns when output is allowed. Even with recovery it is never partial, since it could replace
   * a whole one.
   */
  public Pipeline.Policy policy(DiagnosticLog log) {
    return isComplete ->
        isComplete && log.readFailure().isEmpty() && (recovers || !log.hasErrors());
  }

  /** Reads the inputs into a pipeline, which the caller finishes. */
  public Pipeline start(
      OutputFormat format, WriteContext context, DiagnosticLog log, Pipeline.Policy policy) {
    Pipeline pipeline = new Pipeline(format, options, context, policy, log::report);
    List<ProjectInput> documents = documents();
    for (ProjectInput input : documents) {
      log.read(
          input.name(),
          readOptions().limits().maxDiagnostics(),
          listener -> {
            try (Source source =
                input
                    .opener()
                    .open(
                        context.workspace(),
                        readOptions(),
                        input.isReported() ? listener : ignored -> {})) {
              return pipeline.read(source, input.format(), documents.size() == 1);
            }
          });
    }
    return pipeline;
  }

  private List<ProjectInput> documents() {
    if (!inputs.documents.isEmpty()) {
      return inputs.documents;
    }
    return paths().stream()
        .map(
            file ->
                ProjectInput.ofFile(
                    file.toString(), file, Formats.forFile(file.toString(), readOptions())))
        .toList();
  }

  private List<Path> paths() {
    return inputs.files.isEmpty() ? book().structure().files() : inputs.files;
  }

  private ProjectResult inMemory(OutputFormat format, @Nullable Path output) {
    List<Diagnostic> diagnostics = new ArrayList<>(configuration.diagnostics());
    boolean hasInput = !inputs.documents.isEmpty() || !paths().isEmpty();
    if (!hasInput && !configuration.hasErrors()) {
      diagnostics.add(
          Diagnostic.of(
              Code.BAD_CONFIG,
              "the project has no input",
              "list its chapters, or call withInputs or withText",
              Range.ofFile(Objects.toString(configuration.file(), ""))));
    }
    if (!hasInput || configuration.hasErrors()) {
      return new ProjectResult(diagnostics, Optional.empty(), Optional.empty(), true);
    }
    DefaultProject rooted =
        inputs.documents.isEmpty() && book().root().isEmpty()
            ? withBook(book -> book.withRoot(paths().get(0).resolveSibling("")))
            : this;
    DiagnosticLog log = new DiagnosticLog(false, diagnostics::add);
    boolean isCheck = format.name().equals(Formats.CHECK.name());
    Pipeline pipeline =
        rooted.start(
            format,
            new WriteContext(rooted.workspace(output), null, progress -> {}),
            log,
            isCheck ? Pipeline.Policy.ALWAYS : policy(log));
    try {
      Optional<OutputSet> outputs = pipeline.finish();
      log.finish();
      return new ProjectResult(
          diagnostics,
          isCheck ? Optional.empty() : outputs,
          pipeline.book().map(Book::symbols),
          format.kind() != OutputFormat.Kind.BINARY);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
