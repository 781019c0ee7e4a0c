package dev.markup.cases;

import dev.markup.Markup;
import java.util.Map;
import java.nio.file.Path;
import dev.markup.io.FileTree;
import dev.markup.InvalidGrammarException;
import java.util.HashMap;
import dev.markup.diagnostic.Diagnostic;
import java.io.IOException;
import java.util.Objects;
import dev.markup.options.Grammar;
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
