package dev.markup.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.cli.Run;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.Structure;
import dev.markup.project.Project;
import dev.markup.project.Publication;
import dev.markup.project.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTest {
  private static final Path BOOK = Path.of("docs/examples/book/markup.toml");

  @TempDir Path folder;
  private final Map<Path, byte[]> memory = new HashMap<>();

  @ParameterizedTest
  @ValueSource(strings = {"xml", "markup", "html", "epub", "rtf"})
  void aLoadedProjectGivesTheBytesOfTheCommand(String format) throws IOException {
    Path ours = folder.resolve("ours");
    Path commands = folder.resolve("commands");
    Publication saved = Markup.project(BOOK).publish(format, ours);
    Run.markup("--config", BOOK, "-t", format, "-o", commands);
    assertArrayEquals(Files.readAllBytes(commands), Files.readAllBytes(ours));
    assertArrayEquals(saved.bytes(), Files.readAllBytes(ours));
  }

  @Test
  void everyFileCanComeFromMemory() throws IOException {
    put("my/markup.toml", "chapters = ['one.markup', 'two.md']\ncss = ['extra.css']");
    put("my/one.markup", "* One\n\n## include part.mess ##.\n\n\\img{cover.png}");
    put("my/two.md", "# Two\n\n[Back](one.markup)");
    put("my/part.mess", "Unsaved words.\n\n! include inner.mess");
    put("./my/../my/inner.mess", "Inner words.");
    put("my/extra.css", "p { color: teal }");
    memory.put(
        Path.of("my/cover.png"),
        Files.readAllBytes(Path.of("docs/examples/book/pictures/cover.png")));
    Project project = Markup.project(Path.of("my/markup.toml"), memory);

    Publication page = project.publish("html");
    assertEquals(List.of(), page.diagnostics());
    for (String part :
        List.of(
            "Unsaved words.", "Inner words.", "color: teal", "data:image/png", "href=\"#one\"")) {
      assertTrue(page.text().contains(part), part);
    }
    assertEquals(1, project.publish("latex").files().size());
    assertThrows(UnsupportedOperationException.class, project.publish("epub")::text);
    assertTrue(project.publish("site").files().containsKey(Path.of("two.html")));
  }

  @Test
  void aFileOnTheDiskIsNotSeenFromMemory() {
    put("a.markup", "## include README.md ##.");
    Publication page =
        Markup.project().withFiles(memory).withInputs(List.of(Path.of("a.markup"))).publish("html");
    assertEquals(List.of(Code.BAD_INCLUDE), codes(page));
  }

  @Test
  void aProjectBuiltInCodeHasTheSymbolsOfItsBook() {
    put("a.markup", "* Tides \\label{tides}\n\nSee \\ref{flood}.\\note{Twice a day.}");
    put("b.markup", "* Currents\n\n** Flood \\label{flood}");
    Publication book =
        Markup.project()
            .withFiles(memory)
            .withReadOptions(options -> options.withEdition(2))
            .withBook(
                options ->
                    options.withStructure(
                        Structure.none()
                            .withChapters(List.of(Path.of("a.markup"), Path.of("b.markup")))))
            .check();

    assertEquals(
        List.of(
            "HEADING tides 1 Tides [] a.markup:1:1",
            "HEADING currents 2 Currents [] b.markup:1:1",
            "HEADING flood 2.1 Flood [a.markup:3:5] b.markup:3:1"),
        book.symbols().stream()
            .filter(symbol -> symbol.kind() != Symbol.Kind.NOTE)
            .map(
                symbol ->
                    Stream.of(
                            symbol.kind(),
                            symbol.id(),
                            symbol.number(),
                            symbol.title(),
                            symbol.references(),
                            symbol.range())
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
            .toList());
    assertEquals(
        1, book.symbols().stream().filter(symbol -> symbol.kind() == Symbol.Kind.NOTE).count());
    assertThrows(UnsupportedOperationException.class, () -> book.symbols().get(0).labels().clear());
    assertFalse(book.hasOutput());
  }

  @Test
  void anErrorLeavesTheOldOutputUnlessTheProjectRecovers() throws IOException {
    Path page = Files.writeString(folder.resolve("a.xml"), "old");
    Project project = Markup.project().withText("markup", "\\i{a");

    Publication failed = project.publish("xml", page);
    assertEquals("old", Files.readString(page));
    assertTrue(
        assertThrows(IllegalStateException.class, failed::text)
            .getMessage()
            .contains("unclosed-tag"));
    assertTrue(project.withRecovery(true).publish("xml", page).hasErrors());
    assertEquals("<body><p><i>a</i></p></body>\n", Files.readString(page));
  }

  @Test
  void whatIsWrongWithAProjectIsADiagnostic() throws IOException {
    put("markup.toml", "titel = 'A'");
    Project project = Markup.project(Path.of("markup.toml"), memory).withRecovery(true);
    assertEquals(List.of(Code.BAD_CONFIG), codes(project.withText("markup", "a").publish("html")));
    assertEquals(List.of(Code.BAD_CONFIG), codes(Markup.project().publish("html")));
    Publication missing =
        Markup.project()
            .withRecovery(true)
            .withInputs(List.of(folder.resolve("none.txt")))
            .publish("html");
    assertEquals(List.of(Code.CANNOT_READ), codes(missing));
    assertFalse(missing.hasOutput());
  }

  @Test
  void threadsCanShareOne() {
    Project comments = Markup.untrusted();
    IntFunction<String> convert =
        i ->
            comments
                .withBook(book -> book.withIdPrefix("c" + i))
                .withText("markup", "* H" + i + "\n\n[H" + i + "] a\\note{b}")
                .publish("html")
                .text();
    assertEquals(
        IntStream.range(0, 500).mapToObj(convert).toList(),
        IntStream.range(0, 500).parallel().mapToObj(convert).toList());
  }

  private static List<Code> codes(Publication result) {
    return result.diagnostics().stream().map(Diagnostic::code).toList();
  }

  private void put(String name, String text) {
    memory.put(Path.of(name), text.getBytes(UTF_8));
  }
}
