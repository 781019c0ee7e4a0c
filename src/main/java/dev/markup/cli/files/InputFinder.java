package dev.markup.cli.files;

import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.io.FileTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns the FILE arguments into inputs. */
public final class InputFinder {
  private static final String UNNAMED_INPUT = "<stdin>";

  private final Optional<InputFormat> chosenFormat;
  private final @Nullable Predicate<Path> takenFromFolders;

  /** Ends the message for a folder that is refused, or that holds nothing to take. */
  private final String advice;

  private InputFinder(
      Optional<InputFormat> chosenFormat,
      @Nullable Predicate<Path> takenFromFolders,
      String advice) {
    this.chosenFormat = chosenFormat;
    this.takenFromFolders = takenFromFolders;
    this.advice = advice;
  }

  /** Returns a finder that refuses folders, and adds some advice. */
  public static InputFinder ofFiles(Optional<InputFormat> chosenFormat, String advice) {
    return new InputFinder(chosenFormat, null, advice);
  }

  /** XML and JSON in a folder are mostly results or data, so they are taken only on request. */
  public static InputFinder ofDocuments(Optional<InputFormat> chosenFormat) {
    Predicate<InputFormat> isWanted =
        format -> chosenFormat.map(format::equals).orElse(format.isProse());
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

  public List<Input> find(List<String> arguments) throws UsageException {
    if (arguments.isEmpty()) {
      return List.of(standardInput(UNNAMED_INPUT));
    }
    if (Collections.frequency(arguments, FileNames.STANDARD_STREAM) > 1) {
      throw new UsageException("standard input can be read only once");
    }
    List<Input> inputs = new ArrayList<>();
    for (String argument : arguments) {
      inputs.addAll(find(argument));
    }
    return inputs;
  }

  private List<Input> find(String argument) throws UsageException {
    if (argument.equals(FileNames.STANDARD_STREAM)) {
      return List.of(standardInput(argument));
    }
    Path path = FileNames.path(argument);
    if (!Files.isDirectory(path)) {
      return List.of(Input.of(argument, path, formatOf(argument)));
    }
    if (takenFromFolders == null) {
      throw new UsageException(argument + " is a folder; " + advice);
    }
    List<Input> found = new ArrayList<>();
    for (Path entry : FileTree.filesBelow(path, folder -> true)) {
      if (takenFromFolders.test(entry) || Files.isDirectory(entry)) {
        found.add(inputAt(path, entry));
      }
    }
    if (found.isEmpty()) {
      throw new UsageException("the folder " + argument + " holds no " + advice);
    }
    return found;
  }

  private Input inputAt(Path top, Path entry) throws UsageException {
    return new Input(entry.toString(), entry, top.relativize(entry), formatOf(entry.toString()));
  }

  private Input standardInput(String name) {
    return new Input(name, null, Path.of(""), chosenFormat.orElse(Formats.INPUT.defaultFormat()));
  }

  private InputFormat formatOf(String file) throws UsageException {
    return chosenFormat.isPresent() ? chosenFormat.get() : FormatSelector.forInput(file);
  }
}
