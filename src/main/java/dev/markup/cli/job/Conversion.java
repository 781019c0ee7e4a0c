package dev.markup.cli.job;

import dev.markup.cli.files.Input;
import dev.markup.cli.files.Output;
import dev.markup.driver.Pipeline;
import dev.markup.formats.OutputFormat;
import dev.markup.io.OutputFolder;
import dev.markup.io.OutputSet;
import dev.markup.io.Workspace;
import dev.markup.options.WriteOptions;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One or more inputs that make one document, and the jobs that deliver it. */
public record Conversion(List<Input> inputs, Settings settings) {

  /** How to write. With {@code recovers}, errors in a document do not stop the output. */
  public record Settings(OutputFormat format, WriteOptions options, boolean recovers) {}

  /**
   * Returns a job that writes a file or a stream, and can link to the run's other outputs, by
   * input.
   */
  public Job toFile(Output output, Map<Path, Path> otherOutputs) {
    return context ->
        context.write(
            output,
            out -> {
              Workspace workspace = workspace(output.file(), context);
              workspace.setOtherOutputs(otherOutputs);
              Optional<OutputSet> outputs = convert(workspace, out, context);
              return outputs.isPresent()
                  && outputs
                      .get()
                      .writeTo(
                          out,
                          (file, content) ->
                              context.write(new Output(file.toString(), file, true), content));
            });
  }

  public Job toFolder(Path folder) {
    return context -> {
      try {
        Optional<OutputSet> outputs = convert(workspace(folder, context), null, context);
        if (outputs.isPresent()) {
          OutputFolder.write(folder, outputs.get().companions());
        }
      } catch (IOException e) {
        context.failToWrite(folder.toString(), e);
      }
    };
  }

  public Job toMemory(Consumer<OutputSet> receiver) {
    return context -> {
      try {
        convert(workspace(null, context), null, context).ifPresent(receiver);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private Workspace workspace(@Nullable Path output, JobContext context) {
    return context.workspace(settings.options.book().root(), output);
  }

  private Optional<OutputSet> convert(
      Workspace workspace, @Nullable OutputStream out, JobContext context) throws IOException {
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
    return outputs;
  }

  /** Even {@code --recover} writes no partial document, since it could replace a complete one. */
  private boolean allowsOutput(boolean isComplete, ExitStatus status) {
    return isComplete
        && (status == ExitStatus.SUCCESS || (settings.recovers && status == ExitStatus.FAILURE));
  }
}
