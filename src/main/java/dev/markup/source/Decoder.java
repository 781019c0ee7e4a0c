package dev.markup.source;

import dev.markup.diagnostic.Code;
import dev.markup.options.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes to characters. Invalid bytes become U+FFFD. Only the first are reported, because a
 * wrong encoding is a single problem however often it shows.
 */
final class Decoder extends Reader {
  private static final int BUFFER_SIZE = 1 << 15;
  private static final int HEAD_SIZE = 1 << 13;
  private static final char REPLACEMENT = 0xFFFD;

  private final String name;
  private final InputStream input;
  private final ReadOptions options;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean obeysXmlDeclaration;
  private boolean inputEnded;
  private long decoded;
  private @Nullable DecodingError firstError;
  private boolean errorReported;

  private record DecodingError(long offset, String message, String fix) {}

  Decoder(String name, InputStream input, ReadOptions options) {
    this.name = name;
    this.input = input;
    this.options = options;
  }

  @Override
  public int read(char[] target, int start, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (inputEnded && !bytes.hasRemaining()) {
        return -1;
      }
      readBytes();
      if (decoder == null) {
        decoder = chooseEncoding().newDecoder();
      }
      decode(decoder);
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, start, count);
    return count;
  }

  Charset encoding() {
    return decoder == null ? StandardCharsets.UTF_8 : decoder.charset();
  }

  boolean obeysXmlDeclaration() {
    return obeysXmlDeclaration;
  }

  void obeyXmlDeclaration() {
    obeysXmlDeclaration = true;
  }

  /** Reports the first bad bytes, once, when the line that contains them is known. */
  void reportBadBytesIn(Line line, DiagnosticQueue diagnostics) {
    if (firstError != null && !errorReported && firstError.offset < line.offsetOf(line.length())) {
      int index = (int) (firstError.offset - line.offsetOf(0));
      SourceSpan location = line.sourceSpan(index, index + 1);
      diagnostics.add(location.diagnostic(Code.BAD_ENCODING, firstError.message, firstError.fix));
      errorReported = true;
    }
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  /** A byte-order mark overrides the options, and those override an XML declaration. */
  private Charset chooseEncoding() throws IOException {
    byte[] head = Arrays.copyOf(bytes.array(), Math.min(bytes.limit(), HEAD_SIZE));
    Optional<Charset> given = Encodings.ofByteOrderMark(head).or(options::encoding);
    obeysXmlDeclaration &= given.isEmpty();
    Charset charset =
        obeysXmlDeclaration
            ? Encodings.ofXmlDeclaration(head)
            : given.orElse(StandardCharsets.UTF_8);
    Encodings.requireText(name, head, charset);
    return charset;
  }

  private void readBytes() throws IOException {
    if (inputEnded) {
      return;
    }
    bytes.compact();
    int count = input.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    inputEnded = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
  }

  private void decode(CharsetDecoder charsetDecoder) {
    chars.clear();
    CoderResult result = charsetDecoder.decode(bytes, chars, inputEnded);
    while (result.isError() && chars.hasRemaining()) {
      byte[] bad = new byte[result.length()];
      bytes.get(bad);
      if (firstError == null) {
        firstError = describeError(bad, charsetDecoder);
      }
      chars.put(REPLACEMENT);
      result = charsetDecoder.decode(bytes, chars, inputEnded);
    }
    decoded += chars.position();
    chars.flip();
  }

  private DecodingError describeError(byte[] bad, CharsetDecoder charsetDecoder) {
    String hex = HexFormat.ofDelimiter(" ").withPrefix("0x").withUpperCase().formatHex(bad);
    String subject = bad.length == 1 ? "the byte " + hex + " is" : "the bytes " + hex + " are";
    String example =
        charsetDecoder.charset().equals(StandardCharsets.UTF_8) ? "windows-1252" : "utf-8";
    return new DecodingError(
        decoded + chars.position(),
        subject + " not " + charsetDecoder.charset().name() + " text",
        "save the file as UTF-8, or name its encoding, as in --encoding " + example);
  }
}
