package dev.markup.cli;

import dev.markup.formats.Formats;
import dev.markup.options.BookOptions;
import dev.markup.write.Sink;
import dev.markup.write.TreeWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads inputs as one book, for the faults of its links, notes, images and includes too. */
record BookCheck(List<Input> inputs, Set<Input> unasked, BookOptions options) implements Job {
  /** If a chapter is asked for, the other chapters are read too, since it may link to them. */
  static BookCheck of(List<Input> asked, List<Input> chapters, BookOptions options) {
    Map<Path, Input> byFile = new HashMap<>();
    asked.forEach(input -> byFile.putIfAbsent(input.identity(), input));
    if (chapters.stream().noneMatch(chapter -> byFile.containsKey(chapter.identity()))) {
      return new BookCheck(asked, Set.of(), options);
    }
    Set<Input> inputs = new LinkedHashSet<>();
    chapters.forEach(chapter -> inputs.add(byFile.getOrDefault(chapter.identity(), chapter)));
    inputs.addAll(asked);
    Set<Input> unasked = new HashSet<>(inputs);
    asked.forEach(unasked::remove);
    return new BookCheck(List.copyOf(inputs), unasked, options);
  }

  @Override
  public void run(JobContext context) {
    TreeWriter checker =
        Formats.checker(
            options, new Sink(OutputStream.nullOutputStream(), null, context::showProgress));
    for (Input input : inputs) {
      if (unasked.contains(input)) {
        context.readQuietly(input, checker);
      } else {
        context.read(input, true, checker);
      }
    }
    try {
      checker.prepareToFinish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
