package dev.markup.write.book.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects text as UTF-8, escaping it in the same pass. A large page is never copied whole. */
final class Utf8Buffer {
  private static final int CHUNK_SIZE = 1 << 16;
  private static final int ASCII = 0x80;
  private static final int FIRST_OF_THREE_BYTES = 0x800;

  /** The most bytes that one character can become, as an escape or as half of a pair. */
  private static final int MAX_BYTES = 8;

  private final List<byte[]> chunks = new ArrayList<>();
  private final byte[] buffer = new byte[CHUNK_SIZE];
  private int size;

  /** What to write in place of some characters of ASCII. */
  static final class Escapes {
    static final Escapes NONE = new Escapes("", UnaryOperator.identity());

    private final byte[] @Nullable [] byCharacter = new byte[ASCII][];

    /** Has a place for every character, so that one lookup tells whether it is its own byte. */
    private final boolean[] isOneByte = new boolean[Character.MAX_VALUE + 1];

    Escapes(String characters, UnaryOperator<String> escaper) {
      Arrays.fill(isOneByte, 0, ASCII, true);
      for (int i = 0; i < characters.length(); i++) {
        char character = characters.charAt(i);
        byCharacter[character] = escaper.apply(String.valueOf(character)).getBytes(UTF_8);
        isOneByte[character] = false;
      }
    }
  }

  /** Adds a character of ASCII. */
  Utf8Buffer add(char character) {
    if (size == CHUNK_SIZE) {
      flush();
    }
    buffer[size++] = (byte) character;
    return this;
  }

  /** Adds the name of a tag or an attribute, which is all ASCII. */
  @SuppressWarnings("deprecation")
  Utf8Buffer addName(String name) {
    if (name.length() > CHUNK_SIZE - size) {
      return add(name, Escapes.NONE);
    }
    name.getBytes(0, name.length(), buffer, size);
    size += name.length();
    return this;
  }

  Utf8Buffer add(String text, Escapes escapes) {
    int done = 0;
    while (done < text.length()) {
      if (size > CHUNK_SIZE / 2) {
        flush();
      }
      done =
          encode(text, done, Math.min(text.length(), done + CHUNK_SIZE / 2 / MAX_BYTES), escapes);
    }
    return this;
  }

  List<byte[]> chunks() {
    flush();
    return chunks;
  }

  /** Encodes a range that is sure to fit. Returns its end, which a surrogate pair may extend. */
  private int encode(String text, int from, int to, Escapes escapes) {
    boolean[] isOneByte = escapes.isOneByte;
    byte[] bytes = buffer;
    int at = from;
    while (at < to) {
      int shift = size - at;
      for (; at < to; at++) {
        char c = text.charAt(at);
        if (!isOneByte[c]) {
          break;
        }
        bytes[shift + at] = (byte) c;
      }
      size = shift + at;
      at += at < to ? addOther(text.codePointAt(at), escapes.byCharacter) : 0;
    }
    return at;
  }

  /** Returns how many {@code char}s the character is. */
  private int addOther(int c, byte[] @Nullable [] escapes) {
    if (c < ASCII || c >= Character.MIN_SURROGATE) {
      byte[] bytes = c < ASCII ? escapes[c] : Character.toString(c).getBytes(UTF_8);
      for (byte one : Objects.requireNonNull(bytes)) {
        buffer[size++] = one;
      }
    } else if (c < FIRST_OF_THREE_BYTES) {
      buffer[size++] = (byte) (0xC0 | (c >> 6));
      addContinuation(c);
    } else {
      buffer[size++] = (byte) (0xE0 | (c >> 12));
      addContinuation(c >> 6);
      addContinuation(c);
    }
    return Character.charCount(c);
  }

  private void addContinuation(int bits) {
    buffer[size++] = (byte) (0x80 | (bits & 0x3F));
  }

  private void flush() {
    chunks.add(Arrays.copyOf(buffer, size));
    size = 0;
  }
}
