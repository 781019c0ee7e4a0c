package dev.markup.cases;

import dev.markup.InvalidGrammarException;
import dev.markup.Markup;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.FileTree;
import dev.markup.options.Grammar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The grammars that cases name. Each is loaded once in a run, since that takes about a second. */
public final class CaseGrammars {
  private final Map<Path, Grammar> loaded = new HashMap<>();

  CaseGrammars() {}

  synchronized Grammar load(Path file) throws IOException, BadCaseException {
    Path key = FileTree.resolved(file);
    if (!loaded.containsKey(key)) {
      try {
        loaded.put(key, Markup.grammar(file));
      } catch (InvalidGrammarException e) {
        throw new BadCaseException(
            e.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow());
      }
    }
    return Objects.requireNonNull(loaded.get(key));
  }
}
