package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Code;
import dev.markup.flags.Flag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest extends InFolder {
  private static final Path EXAMPLE = Path.of("docs/examples/chapter.txt");

  @Test
  void theReadmeShowsWhatItsCommandPrints() throws IOException {
    assertEquals(Files.readString(EXAMPLE), blocks("README.md", "").get(0));
    assertEquals(
        new Run(0, blocks("README.md", "xml").get(0), ""), Run.markup("--pretty", EXAMPLE));
  }

  @Test
  void theReadmesMainCommandBuildsTheExampleBook() throws IOException {
    String command = blocks("README.md", "sh").get(0).lines().findFirst().orElseThrow();
    Object[] words = command.replaceAll("^./markup | *#.*", "").split(" ");
    words[words.length - 1] = at("book.pdf").toString();
    assertEquals(new Run(0, "", ""), Run.markup(words));
    assertEquals(List.of("book.pdf"), files());
  }

  @Test
  void theExamplesOfPublishingHaveNoFaults() throws IOException {
    write("markup.toml", blocks("docs/configuration.md", "toml").get(0));
    write("one.markup", String.join("\n", blocks("docs/publishing.md", "")));
    write("two.markup", "");
    write("pictures/chart.svg", Files.readString(Path.of("docs/examples/book/pictures/chart.svg")));
    assertEquals(new Run(0, "", ""), Run.markup("check", folder));
  }

  @Test
  void theExamplesOfTheLanguageHaveNoFaults() throws IOException {
    for (String example : blocks("docs/language.md", "")) {
      assertEquals(new Run(0, "", ""), Run.piping(example, "check"));
    }
  }

  @Test
  void theExamplesOfMarklessHaveNoFaults() throws IOException {
    write("a.mess", String.join("\n", blocks("docs/markless.md", "mess")));
    write("boat.py", "1\n2\n3\n");
    Files.copy(Path.of("docs/page.png"), at("chart.png"));
    assertEquals(new Run(0, "", ""), Run.markup("check", at("a.mess")));
    assertEquals(new Run(0, "", ""), Run.markup("docs/examples/letter.mess", "-o", at("a.pdf")));
  }

  @Test
  void theExamplesOfMarkdownExtraHaveNoFaults() throws IOException {
    for (String example : blocks("docs/markdown-extra.md", "markdown")) {
      assertEquals(new Run(0, "", ""), Run.piping(example, "check", "-f", "markdown-extra"));
    }
  }

  @Test
  void theExamplesOfStructuredMarkupHaveNoFaults() throws IOException {
    for (String example : blocks("docs/structured.md", "structured")) {
      assertEquals(new Run(0, "", ""), Run.piping(example, "check", "-f", "structured"));
    }
  }

  @Test
  void theExampleOfTypedDataPrintsWhatIsShown() throws Exception {
    Path settings = Files.copy(Path.of("docs/examples/server.structured"), at("server.structured"));
    assertTrue(blocks("docs/structured.md", "structured").contains(Files.readString(settings)));
    assertEquals(
        blocks("docs/structured.md", "").get(0),
        runJava(blocks("docs/structured.md", "java").get(0), "").out());
  }

  @Test
  void theExamplesOfTheLibraryRun() throws Exception {
    Files.copy(EXAMPLE, at("chapter.txt"));
    Run run = runJava("{" + String.join("}{", blocks("docs/library.md", "java")) + "}", "");
    assertTrue(run.out().contains("Petrel is on line 1"), run.out());
  }

  @Test
  void theJunitExampleFailsWithTheReportThatIsShown() throws Exception {
    Files.createDirectories(at("src/test/golden"));
    Files.writeString(at("src/test/golden/ship.markup"), "* A\n\nWe sailed on the \\ship{Petrel}.");
    write(
        "src/test/golden/ship.xml",
        "<body><h1>A</h1><p>We sailed on the <ship>Gannet</ship>.</p></body>");
    String main =
        "try { new A().goldenFiles().toList().get(0).getExecutable().execute(); }"
            + " catch (AssertionError e) { System.out.print(e.getMessage()); }";
    String report = runJava(main, blocks("docs/golden-files.md", "java").get(0)).out();
    assertEquals(
        blocks("docs/golden-files.md", "").get(0),
        report.replace("src/test/", "") + "\n\n0 passed, 1 failed\n");
  }

  @Test
  void theReadmesOtherCommandsSucceed() throws IOException {
    for (String command : blocks("README.md", "sh").get(1).lines().toList()) {
      Run run = Run.markup((Object[]) command.replaceAll("^./markup | *#.*", "").split(" "));
      assertEquals(0, run.status(), command + run.err());
    }
  }

  @Test
  void theGuidesPatchesFitTheSource() throws IOException {
    for (String patch : blocks("docs/grammar-guide.md", "diff")) {
      String name = patch.substring("--- ".length(), patch.indexOf('\n'));
      Path file =
          Path.of(name.endsWith(".java") ? "src/main/java/dev/markup/read/markup" : "", name);
      // A maintainer who follows the guide has applied the patch, and runs this too.
      Stream<String> states =
          Stream.of("\\+", "-")
              .map(absent -> patch.replaceAll("(?m)^(---|" + absent + ").*\n|^.", ""));
      assertTrue(states.anyMatch(Files.readString(file)::contains), patch);
    }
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
    Map<String, Command> commands =
        Map.of(
            "command-line", new ConvertCommand(),
            "writing-markup", new FormatCommand(),
            "golden-files", new TestCommand(),
            "grammar-guide", new GrammarCommand());
    String common = Files.readString(Path.of("docs/command-line.md"));
    for (var command : commands.entrySet()) {
      String page = common + Files.readString(Path.of("docs", command.getKey() + ".md"));
      for (Flag flag : command.getValue().flags()) {
        for (String name : List.of(flag.letter(), flag.name())) {
          assertTrue(
              name.isEmpty() || page.contains("`" + name + "`") || page.contains("`" + name + " "),
              name);
        }
      }
    }
  }

  /** Runs a class with this main method and these members, which must succeed. */
  private Run runJava(String main, String members) throws Exception {
    String imports =
        Stream.of(
                "dev.markup",
                "dev.markup.tree",
                "dev.markup.diagnostic",
                "dev.markup.options",
                "dev.markup.golden",
                "dev.markup.data",
                "java.time",
                "java.io",
                "java.nio.file",
                "java.util",
                "java.util.stream",
                "org.junit.jupiter.api")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    write(
        "A.java",
        imports
            + "class A { public static void main(String[] a) throws Throwable {"
            + main
            + "}"
            + members
            + "}");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "A.java");
    Run run = Run.of(command.directory(folder.toFile()).start());
    assertEquals(0, run.status(), run.err());
    return run;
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
