package dev.markup.book.bind;

import dev.markup.diagnostic.Code;
import dev.markup.options.ReadOptions;
import dev.markup.read.HeldDocument;
import dev.markup.read.Receiver;
import dev.markup.read.TreeReader;
import dev.markup.read.WholeText;
import dev.markup.read.Wording;
import dev.markup.source.FileAccess;
import dev.markup.source.FileTree;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads included files, each once, within the root and the limits. */
final class Includes {
  private static final Pattern LANGUAGE = Pattern.compile("\\w+");

  /** What an include adds to the size at least, so that empty files cannot multiply for free. */
  private static final int LEAST_SIZE = 1024;

  private final Binding binding;
  private final HeldDocument reports;
  private final Function<String, Optional<TreeReader>> readers;
  private final ReadOptions options;
  private final Map<Path, Included> done = new HashMap<>();

  private final Map<Path, String> open = new LinkedHashMap<>();
  private long size;
  private int deepest;
  private boolean isTooLarge;

  /** A file's blocks, with the size and the depth that they and their own includes have. */
  private record Included(List<Node> blocks, long size, int depth) {}

  Includes(Binding binding, HeldDocument reports, Function<String, Optional<TreeReader>> readers) {
    this.binding = binding;
    this.reports = reports;
    this.readers = readers;
    this.options = binding.options.reading();
  }

  /** Counts text toward the size of the document. */
  void count(int characters) {
    size += characters;
  }

  /**
   * Returns what an include stands for, after a pass over it that may include more.
   *
   * @param depth how many levels of nesting stand around it, in all the files that are open
   */
  List<Node> read(Element include, int depth, UnaryOperator<List<Node>> pass) {
    int limit = options.limits().depth();
    List<Node> blocks = depth > limit ? List.of() : read(include, pass);
    if (depth > 0 && depth + Nodes.levelsIn(blocks) > limit) {
      return refuse(
          Code.NESTING_LIMIT,
          "with this include, nesting passes the limit of " + limit + " levels",
          "raise --max-depth",
          include);
    }
    return blocks;
  }

  private List<Node> read(Element include, UnaryOperator<List<Node>> pass) {
    String path = include.attribute("src").orElse(include.text()).strip();
    boolean isInInput = open.isEmpty();
    try {
      if (path.isEmpty()) {
        throw new IOException("no file is named");
      }
      Path file = binding.files.locate(path, include.range().file());
      Path real = binding.files.admit(file);
      if (isInInput) {
        open.put(binding.files.identity(include.range().file()), include.range().file());
      }
      return isTooLarge ? List.of() : read(include, file, real, pass);
    } catch (FileAccess.OutsideRootException e) {
      return refuse(Code.OUTSIDE_ROOT, include, e, FileAccess.ROOT_ADVICE);
    } catch (IOException e) {
      return refuse(Code.BAD_INCLUDE, include, e, FileAccess.PATH_ADVICE);
    } finally {
      if (isInInput) {
        open.clear();
      }
    }
  }

  private List<Node> read(Element include, Path file, Path real, UnaryOperator<List<Node>> pass)
      throws IOException {
    if (open.containsKey(real)) {
      Stream<String> loop =
          open.entrySet().stream()
              .dropWhile(entry -> !entry.getKey().equals(real))
              .map(Map.Entry::getValue);
      String files =
          Stream.concat(loop, Stream.of(open.get(real))).collect(Collectors.joining(" → "));
      return refuse(
          Code.INCLUDE_CYCLE, "the includes loop: " + files, "remove one of them", include);
    }
    Included included = done.get(real);
    int depth = open.size() + (included == null ? 0 : included.depth);
    if (depth > options.limits().includeDepth()) {
      return refuse(
          Code.INCLUDE_LIMIT,
          "includes nest past the limit of " + options.limits().includeDepth(),
          "raise --max-include-depth",
          include);
    }
    if (included == null) {
      binding.inputs.include(file.toString(), include.range().file());
      included = readFirstTime(include, file, real, pass);
      done.put(real, included);
    } else {
      size += included.size;
    }
    deepest = Math.max(deepest, open.size() + included.depth);
    if (!isTooLarge && size > options.limits().documentSize()) {
      isTooLarge = true;
      String limit = Source.describeSize(options.limits().documentSize());
      refuse(
          Code.DOCUMENT_SIZE_LIMIT,
          "with this include, the document passes the size limit of " + limit,
          "split it, or raise --max-document-size",
          include);
    }
    return isTooLarge ? List.of() : included.blocks;
  }

  private Included readFirstTime(
      Element include, Path file, Path real, UnaryOperator<List<Node>> pass) throws IOException {
    long sizeBefore = size;
    int deepestBefore = deepest;
    int level = open.size();
    List<Node> blocks = parse(file.toString(), real, include);
    open.put(real, file.toString());
    deepest = level;
    size += LEAST_SIZE;
    Included included = new Included(pass.apply(blocks), size - sizeBefore, deepest - level);
    open.remove(real);
    deepest = Math.max(deepest, deepestBefore);
    return included;
  }

  private List<Node> parse(String name, Path real, Element include) throws IOException {
    String extension = FileTree.extension(name);
    Optional<TreeReader> reader = readers.apply(extension);
    List<Node> blocks = new ArrayList<>();
    Receiver receiver =
        (block, reporter) -> {
          reports.adopt(block.range(), reporter);
          blocks.add(block);
        };
    try (InputStream bytes = Files.newInputStream(real)) {
      Source source = Source.ofBytes(name, bytes, options, reports.listenerAt(include.range()));
      source.limitDocumentSize();
      source.follow(size);
      isTooLarge |=
          !source.read(
                  () -> {
                    if (reader.isPresent()) {
                      reader.get().read(source, options, receiver);
                    } else {
                      WholeText text = new WholeText(source);
                      receiver.block(
                          listing(text, extension), source.findings().reporterFor(text.all()));
                    }
                  })
              && source.documentSize() > options.limits().documentSize();
    }
    return blocks;
  }

  private static Element listing(WholeText text, String extension) {
    Range range = text.all().range();
    Map<String, String> attributes =
        LANGUAGE.matcher(extension).matches() ? Map.of("language", extension) : Map.of();
    return new Element(
        "pre",
        attributes,
        List.of(new Text(String.join("\n", text.lines()).stripTrailing(), range)),
        range);
  }

  private List<Node> refuse(Code code, Element include, IOException cause, String fix) {
    String path = Wording.quoted(include.attribute("src").orElse(include.text()).strip());
    return refuse(
        code,
        "cannot include " + path + ": " + Wording.reason(cause, "no such file"),
        fix,
        include);
  }

  private List<Node> refuse(Code code, String message, String fix, Element include) {
    binding.faults.report(code, message, fix, include.range());
    return List.of();
  }
}
