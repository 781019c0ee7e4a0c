package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.book.Judges;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ServeTest extends TempFolderFixture {
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='9'/>";

  private void saveByRenaming(String name, String content) throws IOException {
    Files.move(write("draft~", content), at(name), StandardCopyOption.ATOMIC_MOVE);
  }

  private void replace(String name, String old, String now) throws IOException {
    assertTrue(read(name).contains(old), old);
    saveByRenaming(name, read(name).replace(old, now));
  }

  @Test
  void itFollowsEveryFileOfABook() throws Exception {
    Run.markup("grammar", "export", "-f", "markup", at("house"));
    write(
        "markup.toml",
        "edition = 2\nchapters = ['a.markup']\ngrammar = 'house/MarkupParser.g4'\ntheme = 'mine.toml'\nbibliography = 'works.json'\ncss = 'my.css'\n");
    write(
        "a.markup",
        "* A\n\n\\include{parts/b.markup}\n\n\\img{c.svg \\alt{c}} \\cite{k}\n\n  Quoted\n\nb\n\n  + plus\n\n## bibliography ##.\n");
    write("parts/b.markup", "Included");
    write("c.svg", SVG.formatted(11));
    write("mine.toml", "[link]\ncolor = '#111111'");
    write("my.css", "p { top: 1px }");
    write("works.json", "[{\"id\": \"k\", \"type\": \"book\", \"title\": \"Tides\"}]");
    try (RunningCommand server = new RunningCommand("serve", "--port", 0, folder)) {
      for (List<String> edit :
          List.of(
              List.of("a.markup", "Quoted", "Cited", "a.html", "Cited"),
              List.of("parts/b.markup", "Included", "Inserted", "a.html", "Inserted"),
              List.of("works.json", "Tides", "Waves", "a.html", "Waves"),
              List.of("mine.toml", "#111111", "#222222", "assets/book.css", "#222222"),
              List.of("my.css", "1px", "2px", "assets/book.css", "p { top: 2px"),
              List.of(
                  "house/MarkupParser.g4",
                  "<blockquote>",
                  "<div class=\"said\">",
                  "a.html",
                  "said"),
              List.of("house/MarkupTokens.g4", "BULLET : '-'", "BULLET : '+'", "a.html", "<ul>"),
              List.of("markup.toml", "edition", "title = 'Named'\nedition", "", "Named"))) {
        assertFalse(server.get(edit.get(3)).contains(edit.get(4)), edit::toString);
        replace(edit.get(0), edit.get(1), edit.get(2));
        Eventually.contains(edit.get(4), () -> server.get(edit.get(3)));
      }
      write("c.svg", SVG.formatted(22));
      Eventually.contains(
          "22",
          () -> server.get(org.jsoup.Jsoup.parse(server.get("a.html")).select("img").attr("src")));
    }
  }

  @Test
  void itSurvivesAnythingAndKeepsTheLastGoodPage() throws Exception {
    Path file = write("a.markup", "Good");
    try (RunningCommand server = new RunningCommand("serve", "--port", 0, file)) {
      Map<String, String> codes =
          Map.of(
              "z\0\1\2\\b{",
              "unclosed-tag",
              "\\i{".repeat(100_000),
              "nesting-limit",
              "\\include{later/b.markup}",
              "bad-include");
      for (var bad : new TreeMap<>(codes).descendingMap().entrySet()) {
        write("a.markup", bad.getKey());
        Eventually.contains(bad.getValue(), () -> server.get(".markup/status"));
        assertTrue(server.get("").contains("Good"));
      }
      write("later/b.markup", "Come");
      Eventually.contains("Come", () -> server.get(""));
      write("markup.toml", "title = ");
      Eventually.contains("bad-config", () -> server.get(".markup/status"));
      Files.delete(at("markup.toml"));
      Files.delete(file);
      Eventually.contains("cannot-read", () -> server.get(".markup/status"));
      write("a.markup", "Back");
      Eventually.contains("\"diagnostics\":[]", () -> server.get(".markup/status"));
      assertTrue(server.get("").contains("Back"));
    }
  }

  @Test
  void itAnswersOnlyItsOwnPagesAndOnlyWithOutputs() throws Exception {
    try (RunningCommand server = new RunningCommand("serve", "--port", 0, write("a.markup", "a"))) {
      String host = "Host: localhost:" + server.port();
      assertTrue(server.url().startsWith("http://127.0.0.1:"));
      assertEquals(
          200, server.statusOf("GET /", host, "Origin: http://localhost:" + server.port()));
      for (String foreign :
          List.of(
              "Host: example.org",
              "Host: localhost.example.org",
              "X: y",
              host + "\r\nOrigin: http://example.org",
              host + "\r\nOrigin: null",
              host + "\r\nOrigin: http://localhost:1")) {
        assertEquals(403, server.statusOf("GET /", foreign), foreign);
      }
      for (String path :
          List.of(
              "/a.markup",
              "/../a.markup",
              "/%2e%2e/a.markup",
              at("a.markup").toString(),
              "/.markup/Preview.class",
              "/.markup/../Markup.class")) {
        assertEquals(404, server.statusOf("GET " + path, host), path);
      }
      assertEquals(405, server.statusOf("PUT /", host));
      Run second = Run.markup("serve", "--port", server.port(), at("a.markup"));
      assertEquals(2, second.status());
      assertTrue(second.err().contains("cannot listen on port " + server.port()), second.err());
      assertEquals(List.of("a.markup"), files());
    }
  }

  @Test
  void watchWritesAgainAndKeepsTheOutputThroughAnError() throws Exception {
    try (RunningCommand watch =
        new RunningCommand(write("a.markup", "First"), "-o", at("a.pdf"), "--watch")) {
      saveByRenaming("a.markup", "\\i{Second");
      Eventually.contains("The build has errors", watch::printed);
      assertTrue(Judges.textOfPdf(Files.readAllBytes(at("a.pdf"))).contains("First"));
      saveByRenaming("a.markup", "Third");
      Eventually.contains("Third", () -> Judges.textOfPdf(Files.readAllBytes(at("a.pdf"))));
    }
  }

  @Test
  void watchFindsNewFilesInAFolder() throws Exception {
    write("a.markup", "a");
    try (RunningCommand watch =
        new RunningCommand(folder, "-t", "html", "-d", at("out"), "--watch")) {
      write("sub/b.markup", "Fresh");
      Eventually.contains("Fresh", () -> read("out/sub/b.html"));
      assertFalse(watch.printed().contains("error"), watch.printed());
    }
  }

  @Test
  void whatCannotBeWatchedIsAUsageError() throws IOException {
    Path file = write("a.markup", "a");
    for (List<Object> args :
        List.<List<Object>>of(
            List.of(file, "--watch"),
            List.of("-", "--watch", "-o", at("a.html")),
            List.of("--watch", "-o", at("a.html")),
            List.of("serve", at("missing.markup")),
            List.of("serve", "--port", 0, folder),
            List.of("serve", "--port", 70_000, file))) {
      assertEquals(2, Run.markup(args.toArray()).status(), args::toString);
    }
  }
}
