package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ManualTest extends InFolder {
  private static final Path EXAMPLE = Path.of("docs/examples/chapter.txt");

  @Test
  void theReadmeShowsWhatItsCommandPrints() throws IOException {
    assertEquals(Files.readString(EXAMPLE), blocks("README.md", "").get(0));
    assertEquals(
        new Run(0, blocks("README.md", "xml").get(0), ""), Run.markup("--pretty", EXAMPLE));
  }

  @Test
  void theExamplesOfTheLanguageHaveNoFaults() throws IOException {
    for (String example : blocks("docs/language.md", "")) {
      assertEquals(new Run(0, "", ""), Run.piping(example, "check"));
    }
  }

  @Test
  void theExamplesOfTheLibraryRun() throws Exception {
    String imports =
        Stream.of(
                "dev.markup",
                "dev.markup.tree",
                "dev.markup.diagnostic",
                "dev.markup.options",
                "java.nio.file",
                "java.util")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    String body = "{" + String.join("}{", blocks("docs/library.md", "java")) + "}";
    write(
        "A.java",
        imports + "class A { public static void main(String[] a) throws Exception {" + body + "}}");
    Files.copy(EXAMPLE, at("chapter.txt"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "A.java");
    Run run = Run.of(command.directory(folder.toFile()).start());
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("Petrel is on line 1"), run.out());
  }

  @Test
  void everyCodeIsListedWithItsSeverity() throws IOException {
    String page = Files.readString(Path.of("docs/diagnostics.md"));
    for (Code code : Code.values()) {
      assertTrue(page.contains("| `" + code.id() + "` | " + code.severity().id()), code.id());
    }
  }

  @Test
  void everyFlagIsListed() throws IOException {
    String page = Files.readString(Path.of("docs/command-line.md"));
    for (String flag :
        new CommandLine(new ConvertCommand()).getCommandSpec().optionsMap().keySet()) {
      assertTrue(page.contains("`" + flag + "`") || page.contains("`" + flag + " "), flag);
    }
  }

  /** Returns a page's fenced blocks of one language, of which there must be some. */
  private static List<String> blocks(String page, String language) throws IOException {
    List<String> found =
        Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$")
            .matcher(Files.readString(Path.of(page)))
            .results()
            .filter(block -> block.group(1).equals(language))
            .map(block -> block.group(2))
            .toList();
    assertFalse(found.isEmpty());
    return found;
  }
}
