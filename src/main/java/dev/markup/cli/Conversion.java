package dev.markup.cli;

import dev.markup.formats.OutputFormat;
import dev.markup.options.WriteOptions;
import dev.markup.read.TreeReceiver;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.write.Sink;
import dev.markup.write.TreeWriter;
import java.io.IOException;
import java.util.List;

/**
 * Streams inputs into one output. At the first error it stops writing, unless it is to recover, but
 * reads on so that all faults are shown.
 */
record Conversion(List<Input> inputs, Output output, Settings settings) implements Job {

  /** How to write. */
  record Settings(OutputFormat format, WriteOptions options, boolean recovers) {}

  @Override
  public void run(JobContext context) {
    context.write(
        output,
        out -> {
          Sink sink = new Sink(out, output.file(), context::showProgress);
          return new Gate(settings.format.open(settings.options, sink), context).passAll();
        });
  }

  /** Passes what is read to the writer for as long as it can be trusted. */
  private final class Gate implements TreeReceiver {
    private final TreeWriter writer;
    private final JobContext context;
    private boolean complete = true;

    Gate(TreeWriter writer, JobContext context) {
      this.writer = writer;
      this.context = context;
    }

    /** Returns whether the document was written to its end. */
    boolean passAll() throws IOException {
      try {
        for (Input input : inputs) {
          complete &= context.read(input, !settings.format.streams(), this);
        }
        write(writer::prepareToFinish);
      } catch (WriteFailure e) {
        throw e.cause;
      }
      context.showProgress("");
      if (isOpen()) {
        writer
            .companions()
            .forEach((name, content) -> complete &= context.write(output.beside(name), content));
      }
      if (isOpen()) {
        writer.finish();
      } else {
        writer.flush();
      }
      return isOpen();
    }

    @Override
    public void block(Node block, Reporter reporter) {
      write(() -> writer.block(block, reporter));
    }

    @Override
    public void tree(Element root, Reporter reporter) throws IOException {
      if (inputs.size() == 1) {
        write(() -> writer.tree(root, reporter));
      } else {
        TreeReceiver.super.tree(root, reporter);
      }
    }

    /** Part of a document is no recovery: it would replace a whole one. */
    private boolean isOpen() {
      return complete && (settings.recovers || context.status() == Status.DONE);
    }

    private void write(Step step) {
      try {
        if (isOpen()) {
          step.run();
        }
      } catch (IOException e) {
        throw new WriteFailure(e);
      }
    }
  }

  private interface Step {
    void run() throws IOException;
  }

  /** Carries the output's failure past the reader, which would take it for the input's. */
  private static final class WriteFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final IOException cause;

    WriteFailure(IOException cause) {
      super(cause);
      this.cause = cause;
    }
  }
}
