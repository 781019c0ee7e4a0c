package dev.markup.driver;

import dev.markup.config.Configuration;
import dev.markup.config.ConfigurationReader;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarFiles;
import dev.markup.dialect.GrammarLoader;
import dev.markup.io.FileProvider;
import dev.markup.io.Library;
import dev.markup.options.Limits;
import dev.markup.report.DiagnosticCap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads a project from its {@code markup.toml} and its grammar. Their problems go with the project.
 */
public final class ProjectLoader {
  private ProjectLoader() {}

  /** Loads a configuration and its grammar. */
  public static DefaultProject load(Path file, FileProvider files) throws IOException {
    return withGrammar(loadWithoutGrammar(file, null, files));
  }

  /** The root defaults to the configuration's folder. */
  public static DefaultProject loadWithoutGrammar(
      Path file, @Nullable Path root, FileProvider files) throws IOException {
    List<Diagnostic> diagnostics = new ArrayList<>();
    DiagnosticCap cap = new DiagnosticCap(Limits.defaults().maxDiagnostics(), diagnostics::add);
    try (InputStream bytes = files.open(file)) {
      Configuration read = new ConfigurationReader(file, root, files).read(bytes, cap);
      cap.finish();
      return DefaultProject.EMPTY
          .withFiles(files)
          .withConfiguration(new ProjectConfiguration(file, read.grammar(), diagnostics))
          .withBook(
              any ->
                  read.book()
                      .withReadOptions(
                          read.reading().withRoot(root == null ? file.resolveSibling("") : root)));
    }
  }

  /**
   * Returns a project with its grammar in its read options.
   *
   * @throws IllegalStateException if ANTLR's tool is missing
   */
  public static DefaultProject withGrammar(DefaultProject project) throws IOException {
    ProjectConfiguration before = project.configuration();
    Path file = before.grammar();
    if (file == null) {
      return project;
    }
    Library.ANTLR.require("reading " + file);
    List<Diagnostic> diagnostics = new ArrayList<>(before.diagnostics());
    Optional<GrammarFiles> grammar =
        new GrammarLoader(file, project.files(), diagnostics::add).load(null);
    return project
        .withConfiguration(new ProjectConfiguration(before.file(), file, diagnostics))
        .withReadOptions(
            options ->
                grammar.map(GrammarFiles::compiled).map(options::withGrammar).orElse(options));
  }
}
