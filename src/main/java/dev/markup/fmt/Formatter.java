package dev.markup.fmt;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import dev.markup.read.TreeCollector;
import dev.markup.read.WholeText;
import dev.markup.source.Line;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.write.tree.markup.BlockPrinter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reformats a Markup file, and checks that it still reads as the same tree. */
public final class Formatter {
  /** The only language that can be formatted. */
  public static final InputFormat LANGUAGE = Formats.INPUT.named("markup");

  private final ReadOptions options;
  private final int width;
  private final boolean recovers;

  private record ReadResult(Element tree, boolean isComplete, Set<Code> codes, Charset encoding) {}

  /** With {@code recovers}, a file is formatted even if it has errors or warnings. */
  public Formatter(ReadOptions options, int width, boolean recovers) {
    this.options = options;
    this.width = width;
    this.recovers = recovers;
  }

  /** Formats an input, and reports its diagnostics to the listener. */
  public Formatted format(String name, InputStream input, Consumer<Diagnostic> listener)
      throws IOException {
    RecordingInputStream recorder = new RecordingInputStream(input);
    ReadResult before = read(name, recorder, listener);
    byte[] original = recorder.bytes.toByteArray();
    if (!before.isComplete) {
      return refused(recorder.wholeOrNothing(), name, "it could not be read to its end", "");
    } else if (before.codes.contains(Code.BAD_ENCODING)) {
      return refused(original, name, "the bytes that are not text would be lost", "");
    } else if (!before.encoding.canEncode()) {
      return refused(original, name, "Java cannot write " + before.encoding, "");
    } else if (!before.codes.isEmpty() && !recovers) {
      String fix = "fix the problems, or use --recover to format it as it was read";
      return refused(original, name, "formatting would make the reader's guesses permanent", fix);
    }
    EncodedText encoded = new EncodedText(original, before.encoding);
    List<Line> lines =
        new WholeText(Source.ofText(name, encoded.text(), options, ignored -> {})).lines();
    String text;
    try {
      text = BlockPrinter.print(before.tree, new SourceStyle(lines, options), options, width);
    } catch (SourceStyle.UnknownShapeException e) {
      return refused(original, name, "the grammar leaves text where fmt expects blocks", "");
    }
    byte[] bytes = encoded.encode(text);
    if (Arrays.equals(bytes, original)) {
      return new Formatted(original, Optional.empty(), Optional.empty());
    }
    ReadResult after = read(name, new ByteArrayInputStream(bytes), ignored -> {});
    if (!after.tree.equals(before.tree) || !before.codes.containsAll(after.codes)) {
      String fix = "if it is not close to a size limit, please report this with the file";
      return refused(original, name, "the formatted text would not read back the same", fix);
    }
    return new Formatted(bytes, Optional.of(firstChange(name, lines, text)), Optional.empty());
  }

  private ReadResult read(String name, InputStream bytes, Consumer<Diagnostic> listener)
      throws IOException {
    Set<Code> codes = EnumSet.noneOf(Code.class);
    Source source =
        Source.ofBytes(name, bytes, options, listener.andThen(found -> codes.add(found.code())));
    source.sizes().limitDocument();
    TreeCollector collector = new TreeCollector(name);
    boolean isComplete = LANGUAGE.read(source, options, collector);
    codes.remove(Code.NEEDS_EDITION_2);
    return new ReadResult(collector.root(), isComplete, codes, source.encoding());
  }

  private static Formatted refused(byte[] original, String name, String reason, String fix) {
    String message = "the file is left as it is, since " + reason;
    Diagnostic refusal = Diagnostic.of(Code.CANNOT_FORMAT, message, fix, Range.ofFile(name));
    return new Formatted(original, Optional.empty(), Optional.of(refusal));
  }

  private static Diagnostic firstChange(String name, List<Line> lines, String text) {
    String fix = "run markup fmt without --check";
    Iterator<String> formatted = text.lines().iterator();
    for (Line line : lines) {
      if (!formatted.hasNext() || !formatted.next().contentEquals(line)) {
        String message = "formatting would change the file, first at this line";
        return line.sourceSpan(0, line.length()).diagnostic(Code.NEEDS_FORMATTING, message, fix);
      }
    }
    String message = "formatting would add a final line end, or make the line ends consistent";
    return Diagnostic.of(Code.NEEDS_FORMATTING, message, fix, Range.ofFile(name));
  }

  /** Records bytes as they are read, so that the size limit can stop an endless input. */
  private static final class RecordingInputStream extends FilterInputStream {
    private static final int MAX_EXTRA_BYTES = 16 << 20;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    RecordingInputStream(InputStream input) {
      super(input);
    }

    /** Reads a bounded amount more. A truncated document must not be mistaken for the whole. */
    byte[] wholeOrNothing() throws IOException {
      return readNBytes(MAX_EXTRA_BYTES).length < MAX_EXTRA_BYTES
          ? bytes.toByteArray()
          : new byte[0];
    }

    @Override
    public int read(byte[] target, int start, int length) throws IOException {
      int count = super.read(target, start, length);
      bytes.write(target, start, Math.max(count, 0));
      return count;
    }
  }
}
