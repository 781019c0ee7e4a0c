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
    double[][] times = new double[rivals.length][rounds];
    for (int round = -1; round < rounds; round++) {
      for (int rival = 0; rival < rivals.length; rival++) {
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
}
