package dev.markup.driver;

import dev.markup.book.model.Book;
import dev.markup.formats.InputFormat;
import dev.markup.formats.OutputFormat;
import dev.markup.io.OutputSet;
import dev.markup.io.Workspace;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.read.TreeReceiver;
import dev.markup.report.Reporter;
import dev.markup.report.StoppedException;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.write.TreeWriter;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One conversion: it reads inputs or takes trees, passes their blocks to the writer of a format,
 * and returns an {@link OutputSet}. Every file that it needs comes from its {@link Workspace}.
 */
public final class Pipeline {
  private final OutputFormat format;
  private final WriteContext context;
  private final Policy policy;
  private final WriteOptions options;
  private final Reporter ofDocument;
  private final TreeWriter writer;
  private long bufferedSize;
  private boolean isComplete = true;
  private @Nullable IOException outputFailure;

  /**
   * Decides whether output may still be written. Once it may not, reading goes on, so that every
   * error is reported.
   */
  @FunctionalInterface
  public interface Policy {
    Policy ALWAYS = isComplete -> true;

    /** Decides, given whether each input so far was read to its end. */
    boolean allowsOutput(boolean isComplete);
  }

  /** The reporter takes what belongs to no input. */
  public Pipeline(
      OutputFormat format,
      WriteOptions options,
      WriteContext context,
      Policy policy,
      Reporter ofDocument) {
    this.options = options;
    this.ofDocument = ofDocument;
    this.format = format;
    this.context = context;
    this.policy = policy;
    this.writer = format.open(options, context);
    writer.setDefaultReporter(ofDocument);
  }

  /** Converts a tree in memory, whatever its diagnostics. One that is too large gives nothing. */
  public static Optional<OutputSet> convert(
      Element tree,
      OutputFormat format,
      WriteOptions options,
      WriteContext context,
      Reporter reporter)
      throws IOException {
    Pipeline pipeline = new Pipeline(format, options, context, Policy.ALWAYS, reporter);
    pipeline.writer.tree(tree, reporter);
    return pipeline.finish();
  }

  /** Adds a top-level block. */
  public void add(Node block, Reporter reporter) throws IOException {
    writer.block(block, reporter);
  }

  /**
   * Reads an input into the document, and returns whether all of it was read.
   *
   * @param isOnlyInput whether the root of an XML or JSON input becomes the document's root
   * @throws IOException if the input fails. A failure of the output is thrown by {@link #finish}
   */
  public boolean read(Source source, InputFormat from, boolean isOnlyInput) throws IOException {
    ReadOptions reading = options.book().readOptions();
    source.useWorkspace(context.workspace());
    if (!format.streams(options) || reading.isUntrusted()) {
      context.progress().accept("reading");
      source.sizes().limitDocument();
      source.sizes().countOtherText(bufferedSize);
    }
    boolean isWhole = false;
    try {
      isWhole = outputFailure == null && from.read(source, reading, new PolicyFilter(isOnlyInput));
    } catch (OutputFailure e) {
      outputFailure = e.cause;
    } finally {
      isComplete &= isWhole;
    }
    bufferedSize = source.sizes().ofDocument();
    writer.setInputSize(bufferedSize);
    writer.requireEdition(source.edition());
    return isWhole;
  }

  /**
   * Ends the document. If the policy allows no output or the document is too large, it returns
   * nothing, and a streamed document is left unclosed.
   */
  public Optional<OutputSet> finish() throws IOException {
    if (outputFailure != null) {
      throw outputFailure;
    } else if (!isWriting()) {
      writer.flush();
      return Optional.empty();
    }
    OutputSet outputs;
    try {
      outputs = writer.finish();
    } catch (StoppedException e) {
      e.unreportedError().ifPresent(ofDocument::report);
      return Optional.empty();
    }
    for (Path file : context.workspace().filesRead()) {
      if (context.workspace().isOutput(file)) {
        throw new IOException("the output would overwrite the input " + file);
      }
    }
    return isWriting() ? Optional.of(outputs) : Optional.empty();
  }

  /** Returns whether each input so far was read to its end. */
  public boolean isComplete() {
    return isComplete;
  }

  /** Returns the book that {@link #finish} has built, if the format has one. */
  public Optional<Book> book() {
    return writer.book();
  }

  private boolean isWriting() {
    return policy.allowsOutput(isComplete);
  }

  /** Passes what is read on to the writer for as long as output is allowed. */
  private final class PolicyFilter implements TreeReceiver {
    private final boolean keepsRoot;

    PolicyFilter(boolean keepsRoot) {
      this.keepsRoot = keepsRoot;
    }

    @Override
    public void block(Node block, Reporter reporter) {
      try {
        if (isWriting()) {
          writer.block(block, reporter);
        }
      } catch (IOException e) {
        throw new OutputFailure(e);
      }
    }

    @Override
    public void tree(Element root, Reporter reporter) {
      try {
        if (!keepsRoot) {
          TreeReceiver.super.tree(root, reporter);
        } else if (isWriting()) {
          writer.tree(root, reporter);
        }
      } catch (IOException e) {
        throw new OutputFailure(e);
      }
    }
  }

  /** Carries the output's failure past the reader, which would take it for the input's. */
  private static final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final IOException cause;

    OutputFailure(IOException cause) {
      super(cause);
      this.cause = cause;
    }
  }
}
