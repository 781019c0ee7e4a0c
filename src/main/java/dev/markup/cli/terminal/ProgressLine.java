package dev.markup.cli.terminal;

import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** A line on a terminal that says how far long work has come. It gives way to diagnostics. */
public final class ProgressLine {
  private static final String ERASE = "\r\033[K";
  private static final long QUIET_MILLISECONDS = 700;
  private static final long MILLISECONDS_A_FRAME = 100;

  private final PrintStream out;
  private final java.util.@Nullable Timer timer;
  private String wanted = "";
  private String shown = "";

  /**
   * Starts the clock. Work that ends soon shows nothing, nor does any that is not on a terminal.
   */
  public ProgressLine(Console console) {
    this.out = console.error();
    this.timer = console.isTerminal() ? new java.util.Timer("markup-progress", true) : null;
    if (timer != null) {
      timer.schedule(
          new java.util.TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          QUIET_MILLISECONDS,
          MILLISECONDS_A_FRAME);
    }
  }

  public synchronized void say(String words) {
    wanted = words;
    if (words.isEmpty()) {
      draw();
    }
  }

  /** Prints something else, with the line out of its way. */
  public synchronized void around(Runnable printing) {
    if (!shown.isEmpty()) {
      out.print(ERASE);
      shown = "";
    }
    printing.run();
  }

  public void finish() {
    if (timer != null) {
      timer.cancel();
    }
    say("");
  }

  private synchronized void draw() {
    if (!wanted.equals(shown)) {
      out.print(ERASE + (wanted.isEmpty() ? "" : "markup: " + wanted + "…"));
      out.flush();
      shown = wanted;
    }
  }
}
