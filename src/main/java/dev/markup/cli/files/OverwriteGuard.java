package dev.markup.cli.files;

import dev.markup.driver.DefaultProject;
import dev.markup.formats.InputFormat;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.io.FileTree;
import dev.markup.options.BookOptions;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes sure, before anything is written, that no output is an input or another output. */
public final class OverwriteGuard {
  // Where these exist, they resolve to the files that the shell has redirected.
  private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  private static final boolean IGNORES_CASE =
      System.getProperty("os.name", "").startsWith("Mac") || File.separatorChar == '\\';

  private final Map<Object, String> inputs = new HashMap<>();
  private final Map<Object, Input> outputs = new HashMap<>();

  public OverwriteGuard(List<Input> documents, DefaultProject project) {
    filesNamedBy(project).forEach(file -> inputs.put(identity(file), file.toString()));
    for (Input input : documents) {
      Path file = Objects.requireNonNullElse(input.file(), STANDARD_INPUT);
      if (Files.isRegularFile(file)) {
        inputs.put(identity(file), input.name());
      }
    }
  }

  /** Returns the files that a book reads, apart from its documents and the files they refer to. */
  private static List<Path> filesNamedBy(DefaultProject project) {
    BookOptions book = project.book();
    List<Path> files = new ArrayList<>(book.styleSheets());
    files.addAll(book.fonts());
    files.addAll(book.citations().files());
    book.citations().styleFile().ifPresent(files::add);
    book.cover().ifPresent(files::add);
    book.design().themeFile().ifPresent(files::add);
    Optional.ofNullable(project.configuration().file()).ifPresent(files::add);
    Path grammar = project.configuration().grammar();
    if (grammar != null) {
      Stream.of(grammar, grammar.resolveSibling(CompiledGrammar.TOKENS_FILE))
          .filter(Files::exists)
          .forEach(files::add);
    }
    return files;
  }

  /** Claims the only output of a run: the {@code -o} file, or standard output. */
  public Output claimSingle(@Nullable String name) throws UsageException {
    boolean isNamed = name != null && !name.equals(FileNames.STANDARD_STREAM);
    Path file = isNamed ? FileNames.path(String.valueOf(name)) : STANDARD_OUTPUT;
    requireNoInput(identity(file));
    return file.equals(STANDARD_OUTPUT)
        ? Output.STANDARD
        : new Output(String.valueOf(name), file, false);
  }

  private void requireNoInput(Object outputIdentity) throws UsageException {
    String input = inputs.get(outputIdentity);
    if (input != null) {
      throw new UsageException(
          "the output would overwrite the input " + input + "; choose another path");
    }
  }

  /** Guards against {@code markup -o ch*.txt}, where the shell makes a chapter the output. */
  public static void requireNoSourceDocumentAt(Path output, String format) throws UsageException {
    boolean isNamedAsProse =
        FormatSelector.byExtension(output).filter(InputFormat::isProse).isPresent();
    if (isNamedAsProse && Files.isRegularFile(output) && containsProse(output)) {
      throw new UsageException(
          "the output "
              + output
              + " looks like a source document; to replace it, use --to "
              + format);
    }
  }

  /** XML that an earlier run wrote there may be replaced. */
  private static boolean containsProse(Path file) {
    try (InputStream content = Files.newInputStream(file)) {
      int first = content.read();
      return first >= 0 && first != '<';
    } catch (IOException unreadable) {
      return true;
    }
  }

  /** Claims an output for an input. Returns false if the same input has already claimed it. */
  public boolean claim(Path output, Input input) throws UsageException {
    String normalizedPath = normalizedPath(output);
    requireNoInput(Files.exists(output) ? identity(output) : normalizedPath);
    Input earlier = outputs.putIfAbsent(normalizedPath, input);
    if (earlier != null && !isSameFile(earlier, input)) {
      throw new UsageException(
          earlier.name() + " and " + input.name() + " would both be written to " + output);
    }
    return earlier == null;
  }

  private static boolean isSameFile(Input one, Input other) {
    return one.file() != null
        && other.file() != null
        && identity(one.file()).equals(identity(other.file()));
  }

  private static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key == null ? normalizedPath(file) : key;
    } catch (IOException notThere) {
      return normalizedPath(file);
    }
  }

  private static String normalizedPath(Path file) {
    String path = FileTree.resolved(file).toString();
    return IGNORES_CASE ? path.toLowerCase(Locale.ROOT) : path;
  }
}
