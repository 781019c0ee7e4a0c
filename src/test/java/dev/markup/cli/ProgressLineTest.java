package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.cli.terminal.Console;
import dev.markup.cli.terminal.ProgressLine;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  @org.junit.jupiter.api.Timeout(60)
  void onATerminalItIsShownAndThenErased() throws InterruptedException {
    Console console = console(true);
    ProgressLine line = new ProgressLine(console);
    line.update("page 7");
    while (err.size() == 0) {
      Thread.sleep(20);
    }
    line.printAbove(
        () -> {
          console.error().print("warning\n");
          line.finish();
        });
    assertEquals("\r\033[Kmarkup: page 7…\r\033[Kwarning\n", err.toString(UTF_8));
  }

  @Test
  void elsewhereItShowsNothing() {
    ProgressLine line = new ProgressLine(console(false));
    line.update("page 7");
    line.finish();
    assertEquals(0, err.size());
  }

  private Console console(boolean isTerminal) {
    return new Console(
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        new PrintStream(err, true, UTF_8),
        isTerminal,
        false);
  }
}
