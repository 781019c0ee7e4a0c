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

/** Lays a Markup file out anew, and makes sure that it still reads as the same tree. */
public final class Formatter {
  /** The one language that it formats. */
  public static final InputFormat LANGUAGE = Formats.INPUT.named("markup");

  private final ReadOptions options;
  private final int width;
  private final boolean recovers;

  private record Reading(Element tree, boolean isComplete, Set<Code> faults, Charset encoding) {}

  /** Takes how to read, the width to fill, and whether to format a file despite its faults. */
  public Formatter(ReadOptions options, int width, boolean recovers) {
    this.options = options;
    this.width = width;
    this.recovers = recovers;
  }

  /** Formats an input, and tells the listener its faults. */
  public Formatted format(String name, InputStream input, Consumer<Diagnostic> listener)
      throws IOException {
    Recorder recorder = new Recorder(input);
    Reading before = read(name, recorder, listener);
    byte[] original = recorder.bytes.toByteArray();
    if (!before.isComplete) {
      return refused(recorder.wholeOrNothing(), name, "it could not be read to its end", "");
    } else if (before.faults.contains(Code.BAD_ENCODING)) {
      return refused(original, name, "the bytes that are not text would be lost", "");
    } else if (!before.encoding.canEncode()) {
      return refused(original, name, "Java cannot write " + before.encoding, "");
    } else if (!before.faults.isEmpty() && !recovers) {
      String fix = "mend the problems, or give --recover to format it as it was read";
      return refused(original, name, "formatting would fix a guess in place", fix);
    }
    SavedText saved = new SavedText(original, before.encoding);
    List<Line> lines =
        new WholeText(Source.ofText(name, saved.text(), options, none -> {})).lines();
    String text = BlockPrinter.print(before.tree, new TypedStyle(lines), options, width);
    byte[] bytes = saved.replacedBy(text);
    if (Arrays.equals(bytes, original)) {
      return new Formatted(original, Optional.empty(), Optional.empty());
    }
    Reading after = read(name, new ByteArrayInputStream(bytes), counted -> {});
    if (!after.tree.equals(before.tree) || !before.faults.containsAll(after.faults)) {
      String fix = "if it is not close to a size limit, please report this with the file";
      return refused(original, name, "the formatted text would not read back the same", fix);
    }
    return new Formatted(bytes, Optional.of(firstChange(name, lines, text)), Optional.empty());
  }

  private Reading read(String name, InputStream bytes, Consumer<Diagnostic> listener)
      throws IOException {
    Set<Code> faults = EnumSet.noneOf(Code.class);
    Source source =
        Source.ofBytes(name, bytes, options, listener.andThen(found -> faults.add(found.code())));
    source.sizes().limitDocument();
    TreeCollector collector = new TreeCollector(name);
    boolean isComplete = LANGUAGE.read(source, options, collector);
    return new Reading(collector.root(), isComplete, faults, source.encoding());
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
    String message = "formatting would add a last line end, or make the line ends alike";
    return Diagnostic.of(Code.NEEDS_FORMATTING, message, fix, Range.ofFile(name));
  }

  /** Keeps the bytes as they are read, so that the size limit can stop an endless input. */
  private static final class Recorder extends FilterInputStream {
    private static final int MOST_PAST_A_FAULT = 16 << 20;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Recorder(InputStream input) {
      super(input);
    }

    /** Reads on for a while. Part of a document must not pass for the whole. */
    byte[] wholeOrNothing() throws IOException {
      return readNBytes(MOST_PAST_A_FAULT).length < MOST_PAST_A_FAULT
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
