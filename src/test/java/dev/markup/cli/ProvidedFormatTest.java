package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.WriteOptions;
import dev.markup.spi.InputFormatProvider;
import dev.markup.spi.OutputFormatProvider;
import dev.markup.tree.Element;
import dev.markup.tree.Text;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Each run is a process of its own, since the formats of a class path are found once. */
class ProvidedFormatTest extends TempFolderFixture {
  /** Reads each line as a paragraph, and writes the text of each block as a line. */
  public static class Lines implements InputFormatProvider, OutputFormatProvider {
    @Override
    public String name() {
      return "lines";
    }

    @Override
    public List<String> extensions() {
      return List.of("lines");
    }

    @Override
    public Element read(String file, String text, Consumer<Diagnostic> diagnostics)
        throws IOException {
      if (text.contains("!")) {
        throw new IOException("no shouting");
      }
      return Element.of("body")
          .withChildren(text.lines().map(line -> Element.of("p", Text.of(line))).toList());
    }

    @Override
    public void write(
        Element tree, WriteOptions options, OutputStream out, Consumer<Diagnostic> diagnostics)
        throws IOException {
      out.write(
          tree.children().stream()
              .map(block -> block.text() + "\n")
              .collect(Collectors.joining())
              .getBytes(UTF_8));
    }
  }

  /** Has the name of a format that is built in. */
  public static final class Impostor extends Lines {
    @Override
    public String name() {
      return "HTML";
    }
  }

  @Test
  void theCommandListsReadsIncludesAndWritesIt() throws Exception {
    provide(InputFormatProvider.class, Lines.class);
    provide(OutputFormatProvider.class, Lines.class);
    write("a.markup", "* One\n\n## include b.lines ##.");
    write("b.lines", "\ufefftwo\r\n");
    write("c.lines", "three!");

    assertTrue(
        markup("--help")
            .out()
            .endsWith("Other jars add to --from: lines.\nOther jars add to --to: lines.\n"));
    assertEquals(new Run(0, "", ""), markup("a.markup", "-o", "out.lines", "-t", "lines"));
    assertEquals("One\ntwo\n", read("out.lines"));
    assertEquals(
        "c.lines: error: the reader of lines failed: no shouting [extension-failed]\n",
        markup("c.lines").err());
  }

  @Test
  void aBadProviderIsNamedAndStopsNoBuiltInFormat() throws Exception {
    provide(OutputFormatProvider.class, Impostor.class);
    write("a.markup", "a");
    assertEquals(0, markup("a.markup", "-t", "html").status());
    assertTrue(
        markup("--help").err().startsWith("markup: the output format 'HTML' of another jar needs"));
  }

  private void provide(Class<?> service, Class<?> provider) throws IOException {
    write("META-INF/services/" + service.getName(), provider.getName());
  }

  private Run markup(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Run.JAVA,
                "-cp",
                Run.CLASS_PATH + File.pathSeparator + folder,
                Main.class.getName()));
    command.addAll(List.of(arguments));
    return Run.of(new ProcessBuilder(command).directory(folder.toFile()).start());
  }
}
