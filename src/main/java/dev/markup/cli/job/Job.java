package dev.markup.cli.job;

/** Work that can run beside other work: one conversion, say, or the check of one file. */
@FunctionalInterface
public interface Job {
  /** Does the work. What goes wrong is told to the context. */
  void run(JobContext context);
}
