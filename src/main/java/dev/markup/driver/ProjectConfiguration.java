package dev.markup.driver;

import dev.markup.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a project's options come from, and what is wrong there.
 *
 * @param file its {@code markup.toml}, or null
 * @param grammar its edited grammar, or null
 */
public record ProjectConfiguration(
    @Nullable Path file, @Nullable Path grammar, List<Diagnostic> diagnostics) {
  static final ProjectConfiguration NONE = new ProjectConfiguration(null, null, List.of());

  public boolean hasErrors() {
    return !diagnostics.isEmpty() && diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}
