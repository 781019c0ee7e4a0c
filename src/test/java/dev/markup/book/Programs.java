package dev.markup.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;

/** Runs the programs that judge a book, where the machine has them. */
public final class Programs {
  private static final int MOST_MINUTES = 5;

  private Programs() {}

  /** Has TeX compile the folder's book.tex, and returns the text of its PDF. */
  static String compileBook(Path folder, String engine) throws IOException, InterruptedException {
    for (int run = 0; run < 2; run++) {
      run(folder, engine, "-interaction=nonstopmode", "-halt-on-error", "book.tex");
    }
    return Judges.textOfPdf(Files.readAllBytes(folder.resolve("book.pdf")));
  }

  /** Has LibreOffice convert the folder's book.rtf, and returns the file with that extension. */
  static Path convertBook(Path folder, String extension) throws IOException, InterruptedException {
    run(
        folder,
        "soffice",
        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
        "--headless",
        "--convert-to",
        extension,
        "book.rtf");
    return folder.resolve("book." + extension);
  }

  /** Has Chromium show the folder's p.html, and returns what is in its window. */
  static BufferedImage screenshot(Path folder) throws IOException, InterruptedException {
    browse(folder, "--window-size=700,600", "--screenshot=p.png", "p.html");
    return ImageIO.read(folder.resolve("p.png").toFile());
  }

  /** Runs Chromium with no window, and returns what it printed. */
  static String browse(Path folder, String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("chromium", "--user-data-dir=" + folder.resolve("profile")));
    command.addAll(chromiumFlags());
    command.addAll(List.of(arguments));
    return run(folder, command.toArray(String[]::new));
  }

  /** Runs a program in a folder and returns what it printed. It must succeed. */
  public static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    require(command[0]);
    Path log = Files.createTempFile(folder, "printed", ".txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process.getOutputStream().close();
    boolean ends = process.waitFor(MOST_MINUTES, TimeUnit.MINUTES);
    process.destroyForcibly();
    String printed = new String(Files.readAllBytes(log), UTF_8);
    assertTrue(
        ends && process.exitValue() == 0,
        () -> printed.substring(Math.max(0, printed.length() - 1500)));
    return printed;
  }

  /**
   * Returns a program's path. It skips the test, or under MARKUP_REQUIRE_JUDGES fails it, if that
   * is missing.
   */
  public static Path require(String program) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, program))
            .filter(Files::isExecutable)
            .findFirst();
    String reason = program + " is not on the PATH";
    assertTrue(found.isPresent() || System.getenv("MARKUP_REQUIRE_JUDGES") == null, reason);
    Assumptions.assumeTrue(found.isPresent(), reason);
    return found.get();
  }

  /** Returns the flags that run Chromium with no window and no network of its own. */
  public static List<String> chromiumFlags() {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run"));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return flags;
  }
}
