package dev.markup.serve.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cases.BadCaseException;
import dev.markup.cases.Case;
import dev.markup.cases.CaseFailure;
import dev.markup.cases.CaseFinder;
import dev.markup.cases.CaseRunner;
import dev.markup.cases.CaseSettings;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Destination;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import dev.markup.serve.Response;
import dev.markup.workbench.CaseComparison;
import dev.markup.workbench.CaseLexer;
import dev.markup.workbench.Language;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** The golden cases that the playground was given. */
final class CaseFolder {
  private final Path folder;
  private final Language original;
  private final ReadOptions options;
  private final AtomicLong comparisons = new AtomicLong();

  /** Edits are compared with the original grammar. */
  CaseFolder(Path folder, Language original, ReadOptions options) {
    this.folder = folder;
    this.original = original;
    this.options = options;
  }

  String name() {
    return folder.toString();
  }

  /**
   * Lists the cases that an edit changes. It stops early, with no result, when a later edit comes.
   */
  Optional<Map<String, Object>> compare(Language edited) throws IOException {
    long own = comparisons.incrementAndGet();
    List<Diagnostic> changes = new ArrayList<>();
    CaseComparison comparison = new CaseComparison(edited, original, options, changes::add);
    CaseLexer lexer = new CaseLexer(edited, options);
    for (Case golden : CaseFinder.at(folder)) {
      if (comparisons.get() != own) {
        return Optional.empty();
      }
      try {
        Optional<CaseLexer.Lexed> input = lexer.lex(golden);
        if (input.isPresent()) {
          comparison.add(input.get());
        }
      } catch (BadCaseException e) {
        changes.add(e.diagnostic());
      }
    }
    return Optional.of(
        Map.of("summary", comparison.counts(), "changes", Response.fieldsOf(changes)));
  }

  /** Returns the text and the edition of a case, by the name that its diagnostics have. */
  Map<String, Object> read(String name) throws IOException {
    Case golden =
        CaseFinder.at(folder).stream()
            .filter(one -> one.hasInput() && one.file().toString().equals(name))
            .findFirst()
            .orElseThrow(() -> new IOException("there is no such case"));
    try {
      ReadOptions own = golden.settings(CaseSettings.of(options)).readOptions();
      return Map.of("sample", EditorText.of(golden.file(), own), "edition", own.edition());
    } catch (BadCaseException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /**
   * Saves a sample with its present result as the expected one, and returns the names of the files.
   */
  synchronized List<String> add(String name, String sample, Language edited, int edition)
      throws IOException {
    requireNew(name);
    Path input = folder.resolve(name + "." + edited.format().extensions().get(0));
    Map<Path, String> files = new LinkedHashMap<>(Map.of(input, sample));
    if (edition != options.edition()) {
      files.put(folder.resolve(name + ".options"), "--edition " + edition + "\n");
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      Destination.write(file.getKey(), file.getValue().getBytes(UTF_8));
    }
    for (CaseFailure failure :
        CaseRunner.run(new Case(input), CaseSettings.of(edited.appliedTo(options)), true)) {
      for (CaseFailure.Update update : failure.updates()) {
        files.put(update.file(), update.content().orElseThrow());
        Destination.write(update.file(), update.content().orElseThrow().getBytes(UTF_8));
      }
    }
    return files.keySet().stream().map(Path::toString).toList();
  }

  private void requireNew(String name) throws IOException {
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_-]{0,80}")) {
      throw new IOException("name the case with letters, digits and hyphens");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      Optional<Path> taken =
          entries
              .filter(entry -> FileTree.stem(entry.toString()).equalsIgnoreCase(name))
              .findFirst();
      if (taken.isPresent()) {
        throw new FileSystemException(
            taken.get().toString(), null, "it is there already; choose another name");
      }
    }
  }
}
