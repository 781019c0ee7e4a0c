package dev.markup.source;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Workspace;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Range;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One input, as lines. It holds only the top-level block being read, and delivers the input's
 * diagnostics to a listener.
 *
 * <p>Reading throws {@link java.io.UncheckedIOException} if the input fails, and {@link
 * UnreadableException} after a fatal error.
 */
public final class Source implements Closeable {
  /** The character that a byte-order mark decodes to. */
  public static final char BYTE_ORDER_MARK = 0xFEFF;

  private static final int USUAL_LENGTH = 1 << 12;

  private final Origin origin;
  private final Reader text;
  private final InputBuffer buffer;
  private final SizeCounter sizes;
  private final DiagnosticQueue diagnostics;
  private @Nullable List<LinkDefinition> linkDefinitions;
  private final ReadOptions options;
  private @Nullable Workspace workspace;
  private int includeDepth;
  private Edition edition = Edition.FIRST;

  private @Nullable Line blockStart;

  /** A link definition that the reader resolves itself, and so leaves out of the tree. */
  public record LinkDefinition(String key, String url, Range range) {}

  private Source(
      Origin origin, Reader text, int length, ReadOptions options, Consumer<Diagnostic> listener) {
    this.origin = origin;
    this.text = text;
    this.buffer = new InputBuffer(text, length);
    this.sizes = new SizeCounter(options.limits());
    this.options = options;
    this.diagnostics = new DiagnosticQueue(listener);
  }

  /** Returns a source that decodes bytes. Only {@link #close} closes the stream. */
  public static Source ofBytes(
      String name, InputStream bytes, ReadOptions options, Consumer<Diagnostic> listener) {
    return new Source(
        Origin.ofInput(name), new Decoder(name, bytes, options), USUAL_LENGTH, options, listener);
  }

  /** Like {@link #ofBytes}, for a file that another file includes. */
  public static Source includedAt(
      Range location,
      String name,
      InputStream bytes,
      ReadOptions options,
      Consumer<Diagnostic> listener) {
    return new Source(
        new Origin(name, location.input()),
        new Decoder(name, bytes, options),
        USUAL_LENGTH,
        options,
        listener);
  }

  /** Returns a source of text that is already decoded. */
  public static Source ofText(
      String name, String text, ReadOptions options, Consumer<Diagnostic> listener) {
    return new Source(
        Origin.ofInput(name), new StringReader(text), text.length(), options, listener);
  }

  /**
   * Returns a source for the same place in the same document, which adds its link definitions to a
   * list.
   */
  public Source reopen(
      InputStream bytes,
      ReadOptions options,
      Consumer<Diagnostic> listener,
      List<LinkDefinition> definitions) {
    Source copy =
        new Source(
            origin, new Decoder(origin.file(), bytes, options), USUAL_LENGTH, options, listener);
    copy.inherit(workspace(), sizes.ofDocument(), includeDepth);
    copy.linkDefinitions = definitions;
    return copy;
  }

  /** Returns the names of its file and of its top-level input, with no position. */
  public Range place() {
    return new Range(origin.file(), 0, 0, 0, 0, origin.input());
  }

  public void addLinkDefinition(String key, String url, SourceSpan span) {
    if (linkDefinitions != null) {
      linkDefinitions.add(new LinkDefinition(key, url, span.range()));
    }
  }

  public DiagnosticQueue diagnostics() {
    return diagnostics;
  }

  public SizeCounter sizes() {
    return sizes;
  }

  /** Returns the workspace for the files that this input refers to. */
  public Workspace workspace() {
    if (workspace == null) {
      workspace = Workspace.onDisk(options.root(), null);
    }
    return workspace;
  }

  /** Replaces the default {@link #workspace()}, which comes from the options. */
  public void useWorkspace(Workspace newWorkspace) {
    workspace = newWorkspace;
  }

  /** Gives an included source its document's workspace, size so far and include depth. */
  public void inherit(Workspace newWorkspace, long sizeSoFar, int depth) {
    useWorkspace(newWorkspace);
    sizes.limitDocument();
    sizes.countOtherText(sizeSoFar);
    includeDepth = depth;
  }

  /** Returns the edition that the text itself has asked for so far. */
  public Edition edition() {
    return edition;
  }

  public void requireEdition(Edition wanted) {
    edition = edition.atLeast(wanted);
  }

  /** Returns how many includes lead to this source. */
  public int includeDepth() {
    return includeDepth;
  }

  /** An action that reads a source to its end. */
  @FunctionalInterface
  public interface Pass {
    /** Lets the source's exceptions propagate. */
    void run() throws IOException;
  }

  /**
   * Runs a pass and delivers its diagnostics. Returns whether it got to the end; if not, the last
   * diagnostic says why.
   */
  public boolean read(Pass pass) throws IOException {
    try {
      pass.run();
      diagnostics.deliverAll();
      return true;
    } catch (UnreadableException e) {
      diagnostics.deliverAllThen(e.diagnostic());
      return false;
    } catch (UncheckedIOException e) {
      // ANTLR's interfaces let no checked exception through.
      throw e.getCause();
    }
  }

  /** Returns the encoding that the lines read so far were in. */
  public Charset encoding() {
    return text instanceof Decoder decoder ? decoder.encoding() : StandardCharsets.UTF_8;
  }

  /** Lets an XML declaration set the encoding. Call this before reading the first line. */
  public void obeyXmlDeclaration() {
    if (text instanceof Decoder decoder) {
      decoder.obeyXmlDeclaration();
    }
  }

  /** Returns whether the encoding was left to an XML declaration, once a line has been read. */
  public boolean obeysXmlDeclaration() {
    return text instanceof Decoder decoder && decoder.obeysXmlDeclaration();
  }

  /** Returns the first line. An empty input has an empty one. */
  public Line firstLine() {
    Line first = lineAt(1, buffer.charAt(0) == BYTE_ORDER_MARK ? 1 : 0);
    startBlock(first);
    return first;
  }

  /**
   * Returns the line after one of the current block, or null at the end of the input. Asking again
   * gives the same text, so a lexer can look ahead freely.
   */
  public @Nullable Line lineAfter(Line line) {
    long end = line.offsetOf(line.length());
    if (blockStart != null) {
      sizes.checkBlock(blockStart, line);
    }
    long start = end + (buffer.charAt(end) == '\r' && buffer.charAt(end + 1) == '\n' ? 2 : 1);
    return buffer.charAt(start) < 0 ? null : lineAt(line.number() + 1, start);
  }

  /** Marks the start of a top-level block, from which its size is counted. */
  public void startBlock(Line line) {
    blockStart = line;
    buffer.keepFrom(line.offsetOf(0));
  }

  /** Closes the stream that it reads. */
  @Override
  public void close() throws IOException {
    text.close();
  }

  private Line lineAt(long number, long offset) {
    Line line = buffer.lineAt(origin, number, offset, sizes.maxLineLength());
    if (text instanceof Decoder decoder) {
      decoder.reportBadBytesIn(line, diagnostics);
    }
    sizes.countThrough(line);
    return line;
  }
}
