package dev.markup.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The result of a conversion: a document, and the files that must be saved with it. */
public final class OutputSet {
  private final List<byte[]> content;
  private final @Nullable String text;
  private final Map<Path, byte[]> companions;

  /** Saves a companion file, and returns whether it could. */
  @FunctionalInterface
  public interface FileSaver {
    boolean save(Path file, byte[] content) throws IOException;
  }

  /**
   * Takes a document as bytes.
   *
   * @param content in chunks, so that a large one is never copied whole. If it was streamed, this
   *     is only its end
   * @param companions such as LaTeX's images, or all the files of a site
   */
  public OutputSet(List<byte[]> content, Map<Path, byte[]> companions) {
    this.content = content;
    this.text = null;
    this.companions = companions;
  }

  /** Takes a document that will probably be wanted as a string. */
  public OutputSet(String text) {
    this.content = List.of();
    this.text = text;
    this.companions = Map.of();
  }

  public static OutputSet of(byte[] content) {
    return new OutputSet(List.of(content), Map.of());
  }

  public Map<Path, byte[]> companions() {
    return companions;
  }

  /** Saves the companions and then, if all were saved, writes the document and returns true. */
  public boolean writeTo(OutputStream out, FileSaver saver) throws IOException {
    for (Map.Entry<Path, byte[]> companion : companions.entrySet()) {
      if (!saver.save(companion.getKey(), companion.getValue())) {
        return false;
      }
    }
    writeContentTo(out);
    return true;
  }

  /** Writes the document alone, and flushes the stream. */
  public void writeContentTo(OutputStream out) throws IOException {
    for (byte[] chunk : text == null ? content : List.of(bytes())) {
      out.write(chunk);
    }
    out.flush();
  }

  /** Returns the document of a text format as a string. */
  public String text() {
    return text != null ? text : new String(bytes(), UTF_8);
  }

  public byte[] bytes() {
    if (text != null) {
      return text.getBytes(UTF_8);
    }
    int length = 0;
    for (byte[] chunk : content) {
      length = Math.addExact(length, chunk.length);
    }
    ByteBuffer whole = ByteBuffer.allocate(length);
    content.forEach(whole::put);
    return whole.array();
  }
}
