package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;

/** Waits for what another thread or process will do. */
public final class Eventually {
  private static final long MOST_SECONDS = 30;

  private Eventually() {}

  /** Returns the first value that passes a test. An exception counts as not yet. */
  public static <T> T get(Callable<T> value, Predicate<T> test) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
    Object last = null;
    while (System.nanoTime() < end) {
      try {
        Thread.sleep(last == null ? 0 : 20);
        T now = value.call();
        if (test.test(now)) {
          return now;
        }
        last = String.valueOf(now);
      } catch (Exception notYet) {
        last = notYet;
      }
    }
    return fail(
        "the expected value never came; the last was "
            + StringUtils.abbreviateMiddle(String.valueOf(last), "…", 4000));
  }

  public static String contains(String part, Callable<String> text) {
    return get(text, now -> now.contains(part));
  }

  public static void is(Object expected, Callable<?> value) {
    get(value, expected::equals);
  }
}
