package dev.markup.cli.job;

import dev.markup.cli.files.Input;
import dev.markup.cli.files.Output;
import dev.markup.driver.Pipeline;
import dev.markup.formats.OutputFormat;
import dev.markup.io.OutputSet;
import dev.markup.io.Workspace;
import dev.markup.options.WriteOptions;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** Converts one or more inputs to one output. */
public record ConversionJob(List<Input> inputs, Output output, Settings settings) implements Job {
  /** How to write. With {@code recovers}, errors in a document do not stop the output. */
  public record Settings(OutputFormat format, WriteOptions options, boolean recovers) {}

  @Override
  public void run(JobContext context) {
    context.write(output, out -> convert(out, context));
  }

  private boolean convert(OutputStream out, JobContext context) throws IOException {
    Workspace workspace = Workspace.onDisk(settings.options.book().root(), output.file());
    Pipeline pipeline =
        new Pipeline(
            settings.format,
            settings.options,
            new WriteContext(workspace, out, context::showProgress),
            isComplete -> allowsOutput(isComplete, context.status()));
    for (Input input : inputs) {
      context.open(
          input,
          workspace,
          (bytes, listener) ->
              pipeline.read(context.pipelineInput(input, bytes, listener), inputs.size() == 1));
    }
    Optional<OutputSet> outputs = pipeline.finish();
    context.showProgress("");
    return outputs.isPresent()
        && outputs
            .get()
            .writeTo(
                out,
                (file, content) -> context.write(new Output(file.toString(), file, true), content));
  }

  /** Even {@code --recover} writes no partial document, since it could replace a complete one. */
  private boolean allowsOutput(boolean isComplete, ExitStatus status) {
    return isComplete
        && (status == ExitStatus.SUCCESS || (settings.recovers && status == ExitStatus.FAILURE));
  }
}
