package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.WriteOptions;
import dev.markup.spi.InputFormatProvider;
import dev.markup.spi.OutputFormatProvider;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/** A format in which each line is a block. */
public final class PlainText implements InputFormatProvider, OutputFormatProvider {
  @Override
  public String name() {
    return "plain";
  }

  @Override
  public List<String> extensions() {
    return List.of("plain");
  }

  @Override
  public Element read(String file, String text, Consumer<Diagnostic> diagnostics) {
    return Element.of("body")
        .withChildren(text.lines().map(line -> Element.of("p", Text.of(line))).toList());
  }

  @Override
  public void write(
      Element tree, WriteOptions options, OutputStream out, Consumer<Diagnostic> diagnostics)
      throws IOException {
    for (Node block : tree.children()) {
      out.write((block.text() + "\n").getBytes(UTF_8));
    }
  }
}
