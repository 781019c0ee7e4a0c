package dev.markup.cli.job;

import dev.markup.cli.files.Input;
import dev.markup.driver.Pipeline;
import dev.markup.formats.Formats;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.options.WriteOptions;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads inputs as one book, so that links, notes, images and includes are checked too. */
public record BookCheckJob(List<Input> inputs, Set<Input> unreported, BookOptions options)
    implements Job {
  /** If a chapter is requested, the others are read silently too, since it may link to them. */
  public static BookCheckJob of(List<Input> requested, List<Input> chapters, BookOptions options) {
    Map<Path, Input> byFile = new HashMap<>();
    requested.forEach(input -> byFile.putIfAbsent(input.identity(), input));
    if (chapters.stream().noneMatch(chapter -> byFile.containsKey(chapter.identity()))) {
      return new BookCheckJob(requested, Set.of(), options);
    }
    Set<Input> inputs = new LinkedHashSet<>();
    chapters.forEach(chapter -> inputs.add(byFile.getOrDefault(chapter.identity(), chapter)));
    inputs.addAll(requested);
    Set<Input> unreported = new HashSet<>(inputs);
    requested.forEach(unreported::remove);
    return new BookCheckJob(List.copyOf(inputs), unreported, options);
  }

  @Override
  public void run(JobContext context) {
    Workspace workspace = context.workspace(options.root(), null);
    Pipeline pipeline =
        new Pipeline(
            Formats.CHECK,
            WriteOptions.defaults().withBook(options),
            new WriteContext(workspace, null, context::showProgress),
            Pipeline.Policy.ALWAYS);
    for (Input input : inputs) {
      context.open(
          input,
          workspace,
          (bytes, listener) ->
              pipeline.read(
                  context.pipelineInput(
                      input, bytes, unreported.contains(input) ? ignored -> {} : listener),
                  inputs.size() == 1));
    }
    try {
      pipeline.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
