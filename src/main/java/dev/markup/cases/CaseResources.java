package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.DefaultProject;
import dev.markup.driver.ProjectConfiguration;
import dev.markup.driver.ProjectLoader;
import dev.markup.io.FileProvider;
import dev.markup.io.FileTree;
import dev.markup.options.Grammar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The grammars and configurations that cases name. Each is loaded once in a run, since that can
 * take a second.
 */
public final class CaseResources {
  private final Map<Path, DefaultProject> loaded = new HashMap<>();

  CaseResources() {}

  private interface Loading {
    DefaultProject load() throws IOException;
  }

  Grammar grammar(Path file) throws IOException, BadCaseException {
    ProjectConfiguration onlyGrammar = new ProjectConfiguration(null, file, List.of());
    return load(
            FileTree.resolved(file),
            () -> ProjectLoader.withGrammar(DefaultProject.EMPTY.withConfiguration(onlyGrammar)))
        .readOptions()
        .grammar()
        .orElseThrow();
  }

  DefaultProject project(Path file) throws IOException, BadCaseException {
    return load(file, () -> ProjectLoader.load(file, FileProvider.DISK));
  }

  private synchronized DefaultProject load(Path key, Loading loading)
      throws IOException, BadCaseException {
    DefaultProject project = loaded.get(key);
    if (project == null) {
      project = loading.load();
      loaded.put(key, project);
    }
    Optional<Diagnostic> error =
        project.configuration().diagnostics().stream().filter(Diagnostic::isError).findFirst();
    if (error.isPresent()) {
      throw new BadCaseException(error.get());
    }
    return project;
  }
}
