package dev.markup.cli.job;

/** A unit of work that can run in parallel, such as one conversion. */
@FunctionalInterface
public interface Job {
  /** Reports problems to the context instead of throwing. */
  void run(JobContext context);
}
