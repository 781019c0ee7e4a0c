package dev.markup.lsp.analysis;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.DefaultProject;
import dev.markup.driver.ProjectLoader;
import dev.markup.io.FileProvider;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import dev.markup.report.SystemErrors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A configuration with its grammar, and their problems. After an error the options are the last
 * good ones, so that a mistake in them does not fill every chapter with others.
 *
 * @param file the configuration's, or null if there is none
 * @param isUsable false if there are errors, and no good options from before
 */
record ProjectSettings(
    @Nullable Path file, BookOptions options, List<Diagnostic> diagnostics, boolean isUsable) {
  static ProjectSettings ofNone(Optional<Path> root) {
    return new ProjectSettings(
        null,
        BookOptions.defaults()
            .withReadOptions(
                root.map(ReadOptions.defaults()::withRoot).orElse(ReadOptions.defaults())),
        List.of(),
        true);
  }

  static ProjectSettings load(
      Path file, FileProvider files, Optional<Path> cache, @Nullable ProjectSettings last) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    BookOptions options = ofNone(Optional.of(file.resolveSibling(""))).options;
    try {
      DefaultProject project = ProjectLoader.load(file, files);
      diagnostics.addAll(project.configuration().diagnostics());
      options = project.book();
    } catch (IOException e) {
      diagnostics.add(SystemErrors.cannotReadUnder(file, e));
    } catch (RuntimeException | VirtualMachineError e) {
      diagnostics.add(SystemErrors.crash(e, file.toString()));
    }

    boolean isGood = diagnostics.stream().noneMatch(Diagnostic::isError);
    return !isGood && last != null && last.isUsable
        ? new ProjectSettings(file, last.options, diagnostics, true)
        : new ProjectSettings(
            file, cache.map(options::withCache).orElse(options), diagnostics, isGood);
  }

  List<Path> chapters() {
    return options.structure().files();
  }
}
