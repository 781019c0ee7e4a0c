package dev.markup.cli.terminal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Range;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Prints each diagnostic as a JSON object on its own line. */
public final class JsonDiagnosticPrinter implements Consumer<Diagnostic> {
  private final JsonFactory factory = new JsonFactory();
  private final PrintStream out;

  public JsonDiagnosticPrinter(PrintStream out) {
    this.out = out;
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    Range range = diagnostic.range();
    StringWriter line = new StringWriter();
    try (JsonGenerator json = factory.createGenerator(line)) {
      // Some readers would split the line at U+2028.
      json.setHighestNonEscapedChar(Byte.MAX_VALUE);
      json.writeStartObject();
      json.writeStringField("file", range.file());
      json.writeNumberField("line", range.line());
      json.writeNumberField("column", range.column());
      json.writeStringField("severity", diagnostic.severity().id());
      json.writeStringField("code", diagnostic.code().id());
      json.writeStringField("message", diagnostic.message());
      json.writeStringField("fix", diagnostic.fix());
      json.writeNumberField("endLine", range.endLine());
      json.writeNumberField("endColumn", range.endColumn());
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println(line);
  }
}
