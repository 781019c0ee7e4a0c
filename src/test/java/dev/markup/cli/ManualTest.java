package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Code;
import dev.markup.flags.Flag;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.v4.runtime.RuntimeMetaData;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;

class ManualTest extends TempFolderFixture {
  private static final Path EXAMPLE = Path.of("docs/examples/chapter.txt");

  @Test
  void thePublishingExamplesHaveNoDiagnostics() throws IOException {
    write("markup.toml", blocks("docs/configuration.md", "toml").get(0));
    write("one.markup", String.join("\n", blocks("docs/publishing.md", "")));
    write("two.markup", "");
    write("pictures/chart.svg", Files.readString(Path.of("docs/examples/book/pictures/chart.svg")));
    assertEquals(new Run(0, "", ""), Run.markup("check", folder));
  }

  @Test
  void theMarkupExamplesHaveNoDiagnostics() throws IOException {
    for (String example : blocks("docs/language.md", "")) {
      assertEquals(new Run(0, "", ""), Run.piping(example, "check"));
    }
  }

  @Test
  void theMarklessExamplesHaveNoDiagnostics() throws IOException {
    write("a.mess", String.join("\n", blocks("docs/markless.md", "mess")));
    write("boat.py", "1\n2\n3\n");
    Files.copy(Path.of("docs/page.png"), at("chart.png"));
    assertEquals(new Run(0, "", ""), Run.markup("check", at("a.mess")));
    assertEquals(new Run(0, "", ""), Run.markup("docs/examples/letter.mess", "-o", at("a.pdf")));
  }

  @Test
  void theMarkdownExtraExamplesHaveNoDiagnostics() throws IOException {
    for (String example : blocks("docs/markdown-extra.md", "markdown")) {
      assertEquals(new Run(0, "", ""), Run.piping(example, "check", "-f", "markdown-extra"));
    }
  }

  @Test
  void theStructuredMarkupExamplesHaveNoDiagnostics() throws IOException {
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
    FileUtils.copyDirectory(new File("docs/examples/book"), at("book").toFile());
    Map<Boolean, List<String>> byIsClass =
        blocks("docs/library.md", "java").stream()
            .collect(Collectors.partitioningBy(block -> block.startsWith("public class")));
    String provided =
        "new A().new PlainText().write(Element.of(\"body\", Text.of(\"Provided\")), null, System.out, null);";
    Run run =
        runJava(
            "{" + String.join("}{", byIsClass.get(false)) + "}" + provided,
            String.join("", byIsClass.get(true)));
    for (String printed :
        List.of(
            "Petrel is on line 1",
            "HEADING",
            "<title>The Log",
            "warning: to do: Check the date.",
            "href=\"/wiki/the%20cook\"",
            "<h1 id=\"c17-hello\">",
            "Provided\n")) {
      assertTrue(run.out().contains(printed), printed + " in " + run.out());
    }
  }

  @Test
  void theReadmesJavaRuns() throws Exception {
    assertEquals(
        "<p>A <i>comment</i>.</p>\n",
        runJava(blocks("README.md", "java").get(0) + "System.out.print(html);", "").out());
  }

  @Test
  void theJunitExampleFailsWithTheReportThatIsShown() throws Exception {
    Files.createDirectories(at("src/test/golden"));
    Files.writeString(at("src/test/golden/ship.markup"), "* A\n\nWe sailed on the \\ship{Petrel}.");
    write(
        "src/test/golden/ship.xml",
        "<body><h1>A</h1><p>We sailed on the <ship>Gannet</ship>.</p></body>");
    String main =
        "new A().aShipIsMarked(); new A().withoutComments().toList(); try { new A().goldenFiles().toList().get(0).getExecutable().execute(); }"
            + " catch (AssertionError e) { System.out.print(e.getMessage()); }";
    String report = runJava(main, String.join("", blocks("docs/golden-files.md", "java"))).out();
    assertEquals(
        blocks("docs/golden-files.md", "").get(0),
        report.replace("src/test/", "") + "\n\n0 passed, 1 failed\n");
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (ManualPage page : ManualPage.all()) {
      Matcher link = Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)").matcher(page.prose());
      while (link.find()) {
        Path file =
            link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
        assertTrue(
            Files.exists(file)
                && (link.group(2).isEmpty() || new ManualPage(file).ids().contains(link.group(2))),
            page + ": " + link.group());
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = ManualPage.at("README.md").text();
    for (ManualPage page : ManualPage.all()) {
      assertTrue(
          page.file().getParent() == null || readme.contains("](" + page + ") |"), page.toString());
    }
  }

  /** So .ci/install, which builds that project, tries just what the manual says. */
  @Test
  void theDependenciesAreThoseOfTheConsumerAndOfTheBuild() throws IOException {
    String consumer = squeezed(Files.readString(Path.of("src/it/consumer/pom.xml")));
    String build =
        squeezed(Files.readString(Path.of("pom.xml")))
            .replace("${antlr.version}", RuntimeMetaData.VERSION);
    for (String block : blocks("docs/library.md", "xml")) {
      assertTrue(consumer.contains(squeezed(block)), block);
      Pattern.compile("<groupId>[^<]*</groupId><artifactId>[^<]*</artifactId><version>[^<]*<")
          .matcher(squeezed(block))
          .results()
          .forEach(artifact -> assertTrue(build.contains(artifact.group()), artifact.group()));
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
            "command-line",
            new ConvertCommand(),
            "writing-markup",
            new FormatCommand(),
            "sites",
            new ServeCommand(),
            "editors",
            new LspCommand(),
            "golden-files",
            new TestCommand(),
            "grammar-guide",
            new GrammarCommand());
    String common = Files.readString(Path.of("docs/command-line.md"));
    for (var command : commands.entrySet()) {
      String page = common + Files.readString(Path.of("docs", command.getKey() + ".md"));
      for (Flag flag : command.getValue().flags()) {
        for (String name : flag.names()) {
          assertTrue(page.contains("`" + name + "`") || page.contains("`" + name + " "), name);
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
                "dev.markup.project",
                "dev.markup.extension",
                "dev.markup.spi",
                "java.nio.charset",
                "java.util.function",
                "org.xmlunit.builder",
                "org.xmlunit.diff",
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

    var command = new ProcessBuilder(Run.JAVA, "-cp", Run.CLASS_PATH, "A.java");
    Run run = Run.of(command.directory(folder.toFile()).start());
    assertEquals(0, run.status(), run.err());
    return run;
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return ManualPage.at(page).blocks(language);
  }

  private static String squeezed(String xml) {
    return xml.replaceAll("\\s", "");
  }
}
