package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.book.Programs;
import dev.markup.io.Destination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each page from top to bottom in a shell, as docs/testing.md describes. */
@DisabledOnOs(OS.WINDOWS)
class ManualCommandsTest extends TempFolderFixture {
  private static final Pattern FILE_NAME = Pattern.compile("title=\"(.+)\"");

  private static final Set<String> FENCES_NOT_RUN_HERE =
      Set.of(
          "sh install",
          "sh by-hand",
          "",
          "java",
          "xml",
          "toml",
          "mess",
          "antlr",
          "elisp",
          "lua",
          "markdown",
          "structured");

  private Path workingFolder;

  static List<ManualPage> pages() throws IOException {
    return ManualPage.all();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void thePageWorks(ManualPage page) throws Exception {
    createCheckout(page);
    for (ManualPage.Block block : page.blocks()) {
      Matcher name = FILE_NAME.matcher(block.note());
      if (name.matches()) {
        Destination.write(workingFolder.resolve(name.group(1)), block.text().getBytes(UTF_8));
      } else if (block.language().equals("diff")) {
        patch(block.text());
      } else if (block.language().equals("console")) {
        replay(block.text());
      } else if (block.language().equals("sh") && block.note().isEmpty()) {
        Run run = shell("set -e -o pipefail\n" + block.text());
        assertEquals(List.of(0, ""), List.of(run.status(), run.err()), block.text());
      } else if (block.note().equals("server")) {
        startAndStop(block.text().replaceFirst("#.*", "").strip());
      } else {
        String fence = (block.language() + " " + block.note()).strip();
        assertTrue(FENCES_NOT_RUN_HERE.contains(fence), fence);
      }
    }
  }

  private void patch(String diff) throws IOException {
    Path file = workingFolder.resolve(diff.substring("--- ".length(), diff.indexOf('\n')));
    String text = Files.readString(file);
    String before = diff.replaceAll("(?m)^(---|\\+).*\n|^.", "");
    assertTrue(text.contains(before), diff);
    Files.writeString(file, text.replace(before, diff.replaceAll("(?m)^-.*\n|^.", "")));
  }

  private void replay(String transcript) throws Exception {
    StringBuilder printed = new StringBuilder();
    for (String line : transcript.lines().filter(line -> line.startsWith("$ ")).toList()) {
      printed.append(line).append('\n').append(shell("exec 2>&1\n" + line.substring(2)).out());
    }
    assertEquals(transcript, printed.toString());
  }

  /** The usual port may be taken, by the developer's own server. */
  private void startAndStop(String command) throws Exception {
    String script =
        """
        %s >.log 2>&1 &
        while kill -0 $! && ! grep -q %s .log; do sleep 0.1; done
        kill $! && ! grep -i error .log
        """
            .formatted(
                command.contains(" serve") ? command + " --port 0" : command,
                command.contains(" serve") ? "Serving" : "Ctrl-C");
    assertEquals(new Run(0, "", ""), shell(": >.log\n" + script), command);
  }

  private void createCheckout(ManualPage page) throws IOException {
    workingFolder = folder;
    copy("docs/examples");
    copy("grammar");
    if (page.blocks().stream().anyMatch(block -> block.text().contains("conformance"))) {
      copy("conformance");
    }
    Path launcher =
        write(
            "markup",
            "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 dev.markup.cli.Main \"$@\"\n");
    assertTrue(launcher.toFile().setExecutable(true));
  }

  private void copy(String top) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(top))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.createDirectories(at(file.getParent().toString()));
        Files.copy(file, at(file.toString()));
      }
    }
  }

  private Run shell(String script) throws Exception {
    if (script.contains(" jq ")) {
      Programs.require("jq");
    }

    ProcessBuilder bash =
        new ProcessBuilder("bash", "-c", "trap 'pwd >\"$HOME/.pwd\"' EXIT\n" + script)
            .directory(workingFolder.toFile());
    bash.environment()
        .putAll(
            Map.of(
                "HOME",
                folder.toString(),
                "PATH",
                folder + ":" + System.getenv("PATH"),
                "JAVA",
                Run.JAVA,
                "CLASSPATH",
                Run.CLASS_PATH));
    Run run = Run.of(bash.start());
    workingFolder = Path.of(read(".pwd").strip());
    return run;
  }
}
