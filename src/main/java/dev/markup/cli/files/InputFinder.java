package dev.markup.cli.files;

import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Expands the FILE arguments to inputs. */
public final class InputFinder {
  private static final String UNNAMED_INPUT = "<stdin>";

  private final Optional<InputFormat> chosenFormat;
  private final @Nullable Predicate<Path> folderFilter;

  /** The end of the message for a folder that is not allowed, or has no matching files. */
  private final String hint;

  private InputFinder(
      Optional<InputFormat> chosenFormat, @Nullable Predicate<Path> folderFilter, String hint) {
    this.chosenFormat = chosenFormat;
    this.folderFilter = folderFilter;
    this.hint = hint;
  }

  /** Returns a finder that rejects folders, with a hint in the message. */
  public static InputFinder ofFiles(Optional<InputFormat> chosenFormat, String hint) {
    return new InputFinder(chosenFormat, null, hint);
  }

  /** XML and JSON files in a folder are usually results or data, so they need {@code --from}. */
  public static InputFinder ofDocuments(Optional<InputFormat> chosenFormat) {
    Predicate<InputFormat> isWanted =
        format ->
            chosenFormat
                .map(chosen -> chosen.extensions().equals(format.extensions()))
                .orElse(format.isProse());
    return new InputFinder(
        chosenFormat,
        file -> FormatSelector.byExtension(file).filter(isWanted).isPresent(),
        "documents");
  }

  public static InputFinder ofExtension(String extension) {
    return new InputFinder(
        Optional.empty(),
        file -> FileTree.extension(file.toString()).equalsIgnoreCase(extension),
        "." + extension + " files; name the files, or their format with --from");
  }

  /** The options say which Markdown a {@code .md} file is. */
  public List<Input> find(List<String> arguments, ReadOptions options) throws UsageException {
    if (arguments.isEmpty()) {
      return List.of(standardInput(UNNAMED_INPUT));
    }
    if (Collections.frequency(arguments, FileNames.STANDARD_STREAM) > 1) {
      throw new UsageException("standard input can be read only once");
    }
    List<Input> inputs = new ArrayList<>();
    for (String argument : arguments) {
      inputs.addAll(find(argument, options));
    }
    return inputs;
  }

  private List<Input> find(String argument, ReadOptions options) throws UsageException {
    if (argument.equals(FileNames.STANDARD_STREAM)) {
      return List.of(standardInput(argument));
    }
    Path path = FileNames.path(argument);
    if (!Files.isDirectory(path)) {
      return List.of(Input.of(argument, path, formatOf(argument, options)));
    }
    if (folderFilter == null) {
      throw new UsageException(argument + " is a folder; " + hint);
    }
    List<Input> found = new ArrayList<>();
    for (Path entry : FileTree.filesBelow(path, folder -> true)) {
      if (folderFilter.test(entry) || Files.isDirectory(entry)) {
        found.add(
            new Input(
                entry.toString(),
                entry,
                path.relativize(entry),
                formatOf(entry.toString(), options)));
      }
    }
    if (found.isEmpty()) {
      throw new UsageException("the folder " + argument + " contains no " + hint);
    }
    return found;
  }

  private Input standardInput(String name) {
    return new Input(name, null, Path.of(""), chosenFormat.orElse(Formats.INPUT.defaultFormat()));
  }

  private InputFormat formatOf(String file, ReadOptions options) throws UsageException {
    return chosenFormat.isPresent() ? chosenFormat.get() : FormatSelector.forInput(file, options);
  }
}
