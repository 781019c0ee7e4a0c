package dev.markup.cli.job;

import dev.markup.cli.files.Input;
import dev.markup.cli.files.Output;
import dev.markup.driver.DefaultProject;
import dev.markup.formats.OutputFormat;
import dev.markup.io.OutputSet;
import dev.markup.io.Workspace;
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

/** A project whose inputs make one document, and the jobs that deliver it. */
public record Conversion(DefaultProject project, List<Input> inputs, OutputFormat format) {
  /**
   * Returns a job that writes a file or a stream, and can link to the run's other outputs, by
   * input.
   */
  public Job toFile(Output output, Map<Path, Path> otherOutputs) {
    return context ->
        context.write(
            output,
            out -> {
              Workspace workspace = project.workspace(output.file());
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
        Optional<OutputSet> outputs = convert(project.workspace(folder), null, context);
        if (outputs.isPresent()) {
          format.save(outputs.get(), folder);
        }
      } catch (IOException e) {
        context.failToWrite(folder.toString(), e);
      }
    };
  }

  public Job toMemory(Consumer<OutputSet> receiver) {
    return context -> {
      try {
        convert(project.workspace(null), null, context).ifPresent(receiver);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private Optional<OutputSet> convert(
      Workspace workspace, @Nullable OutputStream out, JobContext context) throws IOException {
    Optional<OutputSet> outputs =
        project
            .withDocuments(inputs.stream().map(context::documentOf).toList())
            .start(
                format,
                new WriteContext(workspace, out, context::showProgress),
                context.log(),
                project.policy(context.log()))
            .finish();
    context.showProgress("");
    return outputs;
  }
}
