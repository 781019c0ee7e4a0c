package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that need a separate process: heap size, pipes, locale and signals. */
@EnabledOnOs(OS.LINUX)
class ProcessTest extends TempFolderFixture {
  private static final String MARKUP = "\"$JAVA\" -Xmx16m dev.markup.cli.Main";

  @Test
  void aDocumentManyTimesTheHeapIsStreamed() throws Exception {
    String block = "Some \\\\i{words}\\\\note{and a note} " + "and more words ".repeat(20);
    Run run = shell("yes \"" + block + "\n\" | head -n 600000 | " + MARKUP + " | tail -c 17");
    assertEquals(new Run(0, "words</p></body>\n", ""), run);
  }

  @Test
  void runningOutOfMemoryIsOneLineAndHarmsNoFile() throws Exception {
    write("out.xml", "old");
    Run run = shell("yes word | " + MARKUP + " -o out.xml");
    assertEquals(2, run.status());
    assertEquals(
        "<stdin>: error: out of memory; increase the heap, as in JAVA_OPTS=-Xmx1g,"
            + " or close any note or section that is left open [out-of-memory]\n",
        run.err());
    assertOnlyTheOldFile();
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Run run = shell("yes 'word\n' | { " + MARKUP + "; echo $? >status; } | head -c 6");
    assertEquals(new Run(0, "<body>", ""), run);
    assertEquals("0\n", read("status"));
  }

  @Test
  void aFullDeviceIsAnError() throws Exception {
    assertEquals(
        new Run(
            2, "", "<stdout>: error: cannot write it: no space left on device [cannot-write]\n"),
        shell("echo a | " + MARKUP + " >/dev/full"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.txt",
        "a.txt -t html",
        "--help",
        "--version",
        "fmt <a.txt",
        "test .",
        "grammar tokens a.txt"
      })
  void aClosedStandardOutputIsOneError(String arguments) throws Exception {
    write("a.txt", "a");
    write("a.xml", "<body><p>a</p></body>");
    assertEquals(
        new Run(2, "", "<stdout>: error: cannot write it: bad file descriptor [cannot-write]\n"),
        shell(MARKUP + " " + arguments + " >&-"));
  }

  @Test
  void aRunThatNeedsNoStreamWorksWithAllOfThemClosed() throws Exception {
    write("a.txt", "a");
    assertEquals(new Run(0, "", ""), shell(MARKUP + " a.txt -o a.xml <&- >&- 2>&-"));
    assertEquals("<body><p>a</p></body>\n", read("a.xml"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/dev/fd/3", "/proc/self/fd/3"})
  void aDescriptorIsWrittenOnlyIfItIsOpenForWriting(String name) throws Exception {
    write("out.xml", "old");
    String command = "echo a | " + MARKUP + " -o " + name;
    assertEquals(
        new Run(
            2, "", name + ": error: cannot write it: it is not open for writing [cannot-write]\n"),
        shell(command + " 3<out.xml"));
    assertOnlyTheOldFile();
    assertEquals(new Run(0, "", ""), shell(command + " 3>>out.xml"));
    assertEquals("old<body><p>a</p></body>\n", read("out.xml"));
  }

  @ParameterizedTest
  @CsvSource({"in -d out, out/100.xml", "fmt in, in/100.markup", "test --update in, in/100.xml"})
  void manyFilesWithNoRoomGiveOneError(String arguments, String first) throws Exception {
    for (int number = 100; number < 220; number++) {
      write("in/" + number + ".markup", "a\nb");
      write("in/" + number + ".xml", "<body/>");
    }
    List<String> before = files();
    Run run = shell("ulimit -f 0; " + MARKUP + " " + arguments);
    assertEquals(2, run.status());
    assertEquals(
        first + ": error: cannot write it or 119 other files: file too large [cannot-write]\n",
        run.err());
    assertEquals(before, files());
    assertEquals("a\nb", read("in/219.markup"));
  }

  @Test
  void aPdfNeedsNoRoomForTemporaryFiles() throws Exception {
    write("a.txt", "\\img{cover.png}");
    Files.copy(Path.of("docs/examples/book/pictures/cover.png"), at("cover.png"));
    String pdf = MARKUP.replace("16m", "128m") + " a.txt -t pdf";
    assertEquals(
        new Run(0, "1\n", ""), shell("ulimit -f 0; " + pdf + " | grep -ac '/Subtype /Image'"));
  }

  @Test
  void aWriteThatFailsHalfwayLeavesTheOldFile() throws Exception {
    write("out.xml", "old");
    Run run = shell("ulimit -f 128; yes 'word\n' | " + MARKUP + " -o out.xml");
    assertEquals(
        new Run(2, "", "out.xml: error: cannot write it: file too large [cannot-write]\n"), run);
    assertOnlyTheOldFile();
  }

  @Test
  void beingStoppedLeavesTheOldFileAndNoTempFile() throws Exception {
    write("out.xml", "old");
    Process process = start("exec " + MARKUP + " -o out.xml");
    try (OutputStream input = process.getOutputStream()) {
      // More than a pipe holds, so the command is under way when the write returns.
      input.write("word\n\n".repeat(200_000).getBytes(UTF_8));
      input.flush();
      assertEquals(2, files().size());
      process.toHandle().destroy();
      process.waitFor();
    }
    assertOnlyTheOldFile();
  }

  @Test
  void theShellsRedirectionsCannotOverwriteAnInput() throws Exception {
    write("out.xml", "old");
    for (String arguments : List.of("-f markup out.xml >>out.xml", "-o out.xml <out.xml")) {
      assertTrue(shell(MARKUP + " " + arguments).err().contains("would overwrite the input"));
    }
    assertOnlyTheOldFile();
  }

  @Test
  void outputIsUtf8WhateverTheLocale() throws Exception {
    write("a.txt", "é }");
    Run run = shell(MARKUP + " a.txt");
    assertEquals("<body><p>é }</p></body>\n", run.out());
    assertTrue(run.err().contains("é }"), run.err());
  }

  @Test
  void aBookIsDatedBySourceDateEpochWhateverTheTimeZone() throws Exception {
    write("a.txt", "a");
    shell(
        "TZ=Asia/Tokyo SOURCE_DATE_EPOCH=1700000000 "
            + MARKUP.replace("16m", "128m")
            + " a.txt -o a.pdf");
    assertTrue(
        Files.readString(at("a.pdf"), StandardCharsets.ISO_8859_1)
            .contains("/CreationDate (D:20231114221320Z)"));
  }

  @Test
  void aMachineWithNoFontsStillDrawsSvg() throws Exception {
    write("fonts.conf", "<fontconfig/>");
    write("a.txt", "\\img{chart.svg}");
    Files.copy(Path.of("docs/examples/book/pictures/chart.svg"), at("chart.svg"));
    String bare = "FONTCONFIG_FILE=$PWD/fonts.conf " + MARKUP.replace("16m", "128m -Duser.home=.");
    assertEquals(
        new Run(0, "", ""), shell(bare + " a.txt -o a.pdf && " + bare + " a.txt -o a.rtf"));
    assertTrue(read("a.rtf").contains("\\pngblip"));
  }

  private void assertOnlyTheOldFile() throws IOException {
    assertEquals(List.of("out.xml"), files());
    assertEquals("old", read("out.xml"));
  }

  private Run shell(String script) throws IOException, InterruptedException {
    return Run.of(start(script));
  }

  private Process start(String script) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    var environment = shell.environment();
    environment.keySet().retainAll(List.of("PATH"));
    environment.put("LC_ALL", "C");
    environment.put("JAVA", Run.JAVA);
    environment.put("CLASSPATH", Run.CLASS_PATH);
    return shell.start();
  }
}
