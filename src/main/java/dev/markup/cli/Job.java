package dev.markup.cli;

/** Work that can run beside other work: one conversion, say, or the check of one file. */
@FunctionalInterface
interface Job {
  /** Does the work. What goes wrong is told to the context. */
  void run(JobContext context);
}
