package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterCommandTest extends TempFolderFixture {
  @Test
  void aProgramChangesTheTreeAndPositionsSurvive() throws IOException {
    write("one.markup", "* One\n\n## include sub/part.markup ##.");
    write("sub/part.markup", "A \\ship{Petrel}\nand [nowhere]. \\img{a.png}");
    write("two.markup", "* Two\n\nb [nothing]");
    Files.copy(Path.of("docs/examples/book/pictures/cover.png"), at("sub/a.png"));
    Run plain = Run.markup(at("one.markup"), at("two.markup"), "-t", "html");

    assertEquals(2, plain.rows().size());
    assertEquals(
        new Run(0, plain.out().replace("Petrel", "Gannet html"), plain.err()),
        Run.markup(
            at("one.markup"),
            at("two.markup"),
            "-t",
            "html",
            "--filter",
            "sed s/Petrel/Skua/",
            "--filter",
            "sed \"s/Skua/Gannet $MARKUP_FORMAT/\""));
    assertEquals(
        Run.markup(at("two.markup"), "--positions"),
        Run.markup(at("two.markup"), "--positions", "--filter", "cat"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo it broke >&2; exit 3 | ended with status 3: it broke",
        "cat; exit 1 | ended with status 1",
        "no-such-program | ended with status 127",
        "echo hello | did not write a JSON tree (line 1",
        "echo '{}' | a tree must start with [",
        "true | did not write a JSON tree",
        "cat /dev/zero | did not write a JSON tree"
      })
  void aFailureIsOneErrorAndLeavesTheOldOutput(String command, String message) throws IOException {
    write("a.markup", "word ".repeat(50_000));
    for (String output : List.of("old.html", "old.xml")) {
      write(output, "<old/>");
      Run run = Run.markup(at("a.markup"), "--recover", "--filter", command, "-o", at(output));
      assertEquals(1, run.status());
      assertTrue(run.err().contains(message), run.err());
      assertEquals(
          1, run.err().lines().filter(line -> line.contains("error: ")).count(), run.err());
      assertEquals("<old/>", read(output));
    }
    assertEquals("", Run.markup(at("a.markup"), "--filter", command).out());
  }

  @Test
  void standardErrorBecomesDiagnostics() {
    Run run =
        Run.piping(
            "a\n\nb", "--filter", "cat; echo '<stdin>:3:1-3:2: error: no b' >&2; echo done >&2");
    assertEquals(List.of("3 custom"), run.rows());
    assertTrue(run.err().contains("info: done"), run.err());
    assertEquals(new Run(1, "", run.err()), run);
  }

  @Test
  void noFileCanRunAProgram() throws IOException {
    write("a.markup", "a");
    write("a.options", "--filter 'touch " + at("ran") + "'");
    assertTrue(Run.markup("test", folder).out().contains("unknown option --filter"));
    write("markup.toml", "filter = 'touch " + at("ran") + "'");
    assertEquals(1, Run.markup(at("a.markup")).status());
    assertFalse(Files.exists(at("ran")));
  }
}
