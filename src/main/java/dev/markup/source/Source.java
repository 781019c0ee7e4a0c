package dev.markup.source;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Workspace;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Range;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One input, as lines. It holds only the top-level block being read, and carries the input's
 * diagnostics to whoever listens.
 *
 * <p>Reading throws {@link java.io.UncheckedIOException} if the input fails, and {@link
 * UnreadableException} if it is no use going on.
 */
public final class Source {
  /** The character that a byte-order mark decodes to. */
  public static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Origin origin;
  private final Reader text;
  private final InputBuffer window;
  private final SizeCounter sizes;
  private final DiagnosticQueue findings;
  private Workspace workspace;
  private int includeDepth;

  private @Nullable Line blockStart;

  private Source(Origin origin, Reader text, ReadOptions options, Consumer<Diagnostic> listener) {
    this.origin = origin;
    this.text = text;
    this.window = new InputBuffer(text);
    this.sizes = new SizeCounter(options.limits());
    this.workspace = Workspace.onDisk(options.root(), null);
    this.findings = new DiagnosticQueue(listener);
  }

  /** Returns a source that decodes bytes. It does not close the stream. */
  public static Source ofBytes(
      String name, InputStream bytes, ReadOptions options, Consumer<Diagnostic> listener) {
    return new Source(Origin.ofInput(name), new Decoder(name, bytes, options), options, listener);
  }

  /** Like {@link #ofBytes}, for a file that is named at a place in another. */
  public static Source includedAt(
      Range place,
      String name,
      InputStream bytes,
      ReadOptions options,
      Consumer<Diagnostic> listener) {
    return new Source(
        new Origin(name, place.input()), new Decoder(name, bytes, options), options, listener);
  }

  /** Returns a source of text that is already decoded. */
  public static Source ofText(
      String name, String text, ReadOptions options, Consumer<Diagnostic> listener) {
    return new Source(Origin.ofInput(name), new StringReader(text), options, listener);
  }

  /** Returns where this input's diagnostics go. */
  public DiagnosticQueue diagnostics() {
    return findings;
  }

  /** Returns the count of its characters. */
  public SizeCounter sizes() {
    return sizes;
  }

  /** Returns the way to the files that this input names. */
  public Workspace workspace() {
    return workspace;
  }

  /** Replaces the {@link #workspace()} that the options allow. */
  public void useWorkspace(Workspace access) {
    workspace = access;
  }

  /**
   * Gives an included source its document's access to files, size so far, and depth of includes.
   */
  public void inherit(Workspace access, long sizeSoFar, int depth) {
    useWorkspace(access);
    sizes.limitDocument();
    sizes.countOtherText(sizeSoFar);
    includeDepth = depth;
  }

  /** Returns how many includes lead to this source. */
  public int includeDepth() {
    return includeDepth;
  }

  /** Something that reads a source to its end. */
  @FunctionalInterface
  public interface Pass {
    /** Reads, and lets the exceptions of the source pass. */
    void run() throws IOException;
  }

  /**
   * Runs a pass and delivers its diagnostics. Returns whether it got to the end; if not, the last
   * diagnostic says why.
   */
  public boolean read(Pass pass) throws IOException {
    try {
      pass.run();
      findings.deliverAll();
      return true;
    } catch (UnreadableException e) {
      findings.deliverAllThen(e.diagnostic());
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

  /** Says, before the first line is read, that an XML declaration may name the encoding. */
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
    Line first = lineAt(1, window.charAt(0) == BYTE_ORDER_MARK ? 1 : 0);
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
    long start = end + (window.charAt(end) == '\r' && window.charAt(end + 1) == '\n' ? 2 : 1);
    return window.charAt(start) < 0 ? null : lineAt(line.number() + 1, start);
  }

  /** Says that a top-level block starts on a line: its size counts from there. */
  public void startBlock(Line line) {
    blockStart = line;
    window.keepFrom(line.offsetOf(0));
  }

  private Line lineAt(long number, long offset) {
    Line line = window.lineAt(origin, number, offset, sizes.mostInLine());
    if (text instanceof Decoder decoder) {
      decoder.reportFaultIn(line, findings);
    }
    sizes.countThrough(line);
    return line;
  }
}
