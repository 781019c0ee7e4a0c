package dev.markup.benchmark;

import java.util.Arrays;

/** Times rivals in turns, so that a slow spell of the machine falls on all of them. */
final class Stopwatch {
  private Stopwatch() {}

  interface Work {
    void run() throws Exception;
  }

  /** Returns each rival's median, in milliseconds. A first round is not counted. */
  static double[] medians(int rounds, Work... rivals) throws Exception {
    return inTurns(rounds, () -> {}, rivals);
  }

  private static double[] inTurns(int rounds, Work before, Work[] rivals) throws Exception {
    double[][] times = new double[rivals.length][rounds];
    for (int round = -1; round < rounds; round++) {
      for (int rival = 0; rival < rivals.length; rival++) {
        before.run();
        times[rival][Math.max(round, 0)] = time(rivals[rival]);
      }
    }
    return Arrays.stream(times).mapToDouble(Stopwatch::median).toArray();
  }

  static double time(Work work) throws Exception {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static double median(double... values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Watchers look at their files at intervals, so a save must fall anywhere in one. */
  static double[] mediansAfterPauses(int rounds, Work... rivals) throws Exception {
    java.util.Random pauses = new java.util.Random(1);
    return inTurns(rounds, () -> Thread.sleep(1000 + pauses.nextInt(1000)), rivals);
  }

  /** A sample is several runs in a row, so that each rival pays for its own garbage. */
  static Work repeated(Work work, int runs) {
    return () -> {
      for (int i = 0; i < runs; i++) {
        work.run();
      }
    };
  }
}
