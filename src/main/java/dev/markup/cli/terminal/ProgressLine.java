package dev.markup.cli.terminal;

import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** A progress message on a terminal. It is erased before a diagnostic is printed. */
public final class ProgressLine {
  private static final String ERASE = "\r\033[K";
  private static final long INITIAL_DELAY_MILLIS = 700;
  private static final long REDRAW_INTERVAL_MILLIS = 100;

  private final PrintStream out;
  private final java.util.@Nullable Timer timer;
  private String current = "";
  private String shown = "";

  /** Starts the timer. Nothing is shown for short work, or if there is no terminal. */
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
          INITIAL_DELAY_MILLIS,
          REDRAW_INTERVAL_MILLIS);
    }
  }

  public synchronized void update(String message) {
    current = message;
    if (message.isEmpty()) {
      draw();
    }
  }

  /** Erases the line and then runs an action that prints. */
  public synchronized void printAbove(Runnable printing) {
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
    update("");
  }

  private synchronized void draw() {
    if (!current.equals(shown)) {
      out.print(ERASE + (current.isEmpty() ? "" : "markup: " + current + "…"));
      out.flush();
      shown = current;
    }
  }
}
