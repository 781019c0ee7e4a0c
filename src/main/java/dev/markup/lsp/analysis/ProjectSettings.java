package dev.markup.lsp.analysis;

import dev.markup.config.Configuration;
import dev.markup.config.ConfigurationReader;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarFiles;
import dev.markup.dialect.GrammarLoader;
import dev.markup.io.FileProvider;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import dev.markup.report.SystemErrors;
import java.io.IOException;
import java.io.InputStream;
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
    Configuration configuration = Configuration.NONE;
    ReadOptions reading = configuration.reading();
    try (InputStream bytes = files.open(file)) {
      configuration = new ConfigurationReader(file, null, files).read(bytes, diagnostics::add);
      reading = configuration.reading();
      if (configuration.grammar() != null) {
        reading =
            new GrammarLoader(configuration.grammar(), files, diagnostics::add)
                .load(null)
                .map(GrammarFiles::compiled)
                .map(reading::withGrammar)
                .orElse(reading);
      }
    } catch (IOException e) {
      diagnostics.add(SystemErrors.cannotReadUnder(file, e));
    } catch (RuntimeException | VirtualMachineError e) {
      diagnostics.add(SystemErrors.crash(e, file.toString()));
    }
    BookOptions options =
        configuration.book().withReadOptions(reading.withRoot(file.resolveSibling("")));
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
