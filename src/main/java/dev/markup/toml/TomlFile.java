package dev.markup.toml;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.source.SourceSpan;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses a TOML file, and reports its syntax errors. */
public final class TomlFile {
  private static final Limits LIMITS = Limits.defaults().withMaxDocumentSize(1 << 20);

  private TomlFile() {}

  /** Returns the top-level settings, or none if the file is not TOML. */
  public static List<Setting> read(String name, InputStream bytes, Consumer<Diagnostic> listener)
      throws IOException {
    return WholeText.read(name, bytes, ReadOptions.defaults().withLimits(LIMITS), listener)
        .map(text -> parse(text, listener))
        .orElse(List.of());
  }

  private static List<Setting> parse(WholeText text, Consumer<Diagnostic> listener) {
    TomlParseResult toml = Toml.parse(text.text() + "\n");
    for (TomlParseError error : toml.errors()) {
      SourceSpan place = text.at(error.position().line(), error.position().column());
      listener.accept(
          place.diagnostic(
              Code.BAD_CONFIG,
              "this is not TOML: " + Messages.asClause(error.getMessage()),
              likelyFix(place.first().toString())));
    }
    return toml.hasErrors() ? List.of() : Setting.allIn(toml, text, listener);
  }

  private static String likelyFix(String line) {
    if (line.chars().anyMatch(c -> "“”„‘".indexOf(c) >= 0)) {
      return "put text between straight quotation marks, as in \"text\"";
    }
    return line.contains("\\") ? "in a path, write / for \\" : "";
  }
}
