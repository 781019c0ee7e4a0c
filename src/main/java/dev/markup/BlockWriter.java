package dev.markup;

import dev.markup.driver.Pipeline;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.tree.Node;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/**
 * Writes one document block by block, for one thread. It is not {@link AutoCloseable} on purpose: a
 * document that was cut short by an exception should not be closed as if it were complete.
 */
public final class BlockWriter implements BlockHandler {
  private final Pipeline pipeline;
  private final OutputStream out;
  private final Reporter reporter;
  private boolean finished;

  BlockWriter(Pipeline pipeline, OutputStream out, Reporter reporter) {
    this.pipeline = pipeline;
    this.out = out;
    this.reporter = reporter;
  }

  /**
   * Writes the next child of {@code body}.
   *
   * @throws IllegalStateException after {@link #finish()}
   */
  @Override
  public void block(Node block) throws IOException {
    requireUnfinished();
    pipeline.add(block, reporter);
  }

  /**
   * Ends the document and flushes the stream, which stays open.
   *
   * @throws IllegalStateException the second time
   */
  public void finish() throws IOException {
    requireUnfinished();
    finished = true;
    Optional<OutputSet> outputs = pipeline.finish();
    if (outputs.isPresent()) {
      outputs.get().writeContentTo(out);
    }
  }

  private void requireUnfinished() {
    if (finished) {
      throw new IllegalStateException("the document is already finished");
    }
  }
}
