package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.book.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Drives the language server from Emacs and Neovim, with the clients that the archive has. */
@org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
class EditorsTest extends TempFolderFixture {
  private static final Path SHARE = Path.of("src/dist/share").toAbsolutePath();
  private static final Path TESTS = Path.of("src/test/resources/editors").toAbsolutePath();

  @BeforeEach
  void writeBook() throws IOException {
    write("my bök/markup.toml", "edition = 2\nchapters = ['one.markup', 'two.markup']\n");
    write("my bök/one.markup", "* One \\label{tides}\n");
    write("my bök/two.markup", "* Two\n\nSee \\ref{tides}. 😀 \\ref{nowhere}\n");
    write("my bök/old.txt", "-*- mode: markup; edition: 2; -*-\n");
    Path launcher =
        write(
            "bin/markup",
            "#!/bin/sh\nexec '%s' -XX:TieredStopAtLevel=1 -cp '%s' dev.markup.cli.Main \"$@\"\n"
                .formatted(Run.JAVA, Run.CLASS_PATH));
    assertTrue(launcher.toFile().setExecutable(true));
  }

  private String run(String editor, Object... arguments) throws Exception {
    Stream<Object> command =
        Stream.of(
            "env",
            "-u",
            "XDG_CONFIG_HOME",
            "HOME=" + folder,
            "LC_ALL=C.UTF-8",
            "PATH=" + at("bin") + ":" + System.getenv("PATH"),
            Programs.require(editor));
    return Programs.run(
        at("my bök"),
        Stream.concat(command, Stream.of(arguments)).map(String::valueOf).toArray(String[]::new));
  }

  @Test
  void emacs() throws Exception {
    String printed =
        run(
            "emacs",
            "-Q",
            "--batch",
            "-L",
            SHARE.resolve("emacs/site-lisp"),
            "-l",
            TESTS.resolve("markup-test.el"),
            "-f",
            "ert-run-tests-batch-and-exit");
    assertTrue(printed.contains("8 results as expected, 0 unexpected"), printed);
  }

  @Test
  void neovim() throws Exception {
    String printed =
        run(
            "nvim",
            "--headless",
            "--clean",
            "-n",
            "--cmd",
            "set runtimepath^=" + SHARE.resolve("nvim/site"),
            "-l",
            TESTS.resolve("markup-test.lua"));
    assertTrue(printed.contains("All passed"), printed);
  }
}
