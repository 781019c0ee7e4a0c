package dev.markup.cli.job;

import dev.markup.cli.files.Input;
import dev.markup.driver.DefaultProject;
import dev.markup.driver.Pipeline;
import dev.markup.driver.ProjectInput;
import dev.markup.formats.Formats;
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
public record BookCheckJob(List<Input> inputs, Set<Input> unreported, DefaultProject project)
    implements Job {
  /** If a chapter is requested, the others are read silently too, since it may link to them. */
  public static BookCheckJob of(
      List<Input> requested, List<Input> chapters, DefaultProject project) {
    Map<Path, Input> byFile = new HashMap<>();
    requested.forEach(input -> byFile.putIfAbsent(input.identity(), input));
    if (chapters.stream().noneMatch(chapter -> byFile.containsKey(chapter.identity()))) {
      return new BookCheckJob(requested, Set.of(), project);
    }
    Set<Input> inputs = new LinkedHashSet<>();
    chapters.forEach(chapter -> inputs.add(byFile.getOrDefault(chapter.identity(), chapter)));
    inputs.addAll(requested);
    Set<Input> unreported = new HashSet<>(inputs);
    requested.forEach(unreported::remove);
    return new BookCheckJob(List.copyOf(inputs), unreported, project);
  }

  @Override
  public void run(JobContext context) {
    List<ProjectInput> documents =
        inputs.stream()
            .map(
                input ->
                    unreported.contains(input)
                        ? context.documentOf(input).unreported()
                        : context.documentOf(input))
            .toList();
    try {
      project
          .withDocuments(documents)
          .start(
              Formats.CHECK,
              new WriteContext(project.workspace(null), null, context::showProgress),
              context.log(),
              Pipeline.Policy.ALWAYS)
          .finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
