package dev.markup.cli;

import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Turns the FILE arguments into inputs. */
final class InputFinder {
  private static final String UNNAMED_INPUT = "<stdin>";

  private final Optional<InputFormat> chosenFormat;
  private final boolean walksFolders;

  InputFinder(Optional<InputFormat> chosenFormat, boolean walksFolders) {
    this.chosenFormat = chosenFormat;
    this.walksFolders = walksFolders;
  }

  List<Input> find(List<String> arguments) throws UsageException {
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
      Path name = Path.of(String.valueOf(path.getFileName()));
      return List.of(new Input(argument, path, name, formatOf(argument)));
    }
    if (!walksFolders) {
      throw new UsageException(argument + " is a folder; to convert all in it, add -d DIR");
    }
    List<Input> found = new ArrayList<>();
    walk(path, path, new ArrayList<>(), found);
    if (found.isEmpty()) {
      throw new UsageException("the folder " + argument + " holds no documents");
    }
    return found;
  }

  /** Takes entries in order of name, and follows a link to a folder unless it leads back up. */
  private void walk(Path top, Path folder, List<Path> above, List<Input> found)
      throws UsageException {
    Path real = FileNames.resolved(folder);
    if (above.contains(real)) {
      return;
    }
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "[!.]*")) {
      listing.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException e) {
      // Reading it will fail too, and say why, without stopping the other files.
      found.add(inputAt(top, folder));
    }
    Collections.sort(entries);
    above.add(real);
    for (Path entry : entries) {
      if (Files.isDirectory(entry)) {
        walk(top, entry, above, found);
      } else if (isDocument(entry)) {
        found.add(inputAt(top, entry));
      }
    }
    above.remove(real);
  }

  private Input inputAt(Path top, Path entry) throws UsageException {
    return new Input(entry.toString(), entry, top.relativize(entry), formatOf(entry.toString()));
  }

  /** XML and JSON in a folder are mostly results or data, so they are taken only on request. */
  private boolean isDocument(Path file) {
    return FormatChoice.byExtension(file)
        .filter(format -> chosenFormat.map(format::equals).orElse(format.isProse()))
        .isPresent();
  }

  private Input standardInput(String name) {
    return new Input(name, null, Path.of(""), chosenFormat.orElse(Formats.INPUT.defaultFormat()));
  }

  private InputFormat formatOf(String file) throws UsageException {
    return chosenFormat.isPresent() ? chosenFormat.get() : FormatChoice.forInput(file);
  }
}
