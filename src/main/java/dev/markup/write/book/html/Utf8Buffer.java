package dev.markup.write.book.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects text as UTF-8, escaping it in the same pass. A large page is never copied whole. */
final class Utf8Buffer {
  private static final int CHUNK_SIZE = 1 << 16;
  private static final int ASCII = 0x80;
  private static final int FIRST_AFTER_CONTROLS = 0xA0;
  private static final int FIRST_OF_THREE_BYTES = 0x800;

  /** The most bytes that one character can become, as an escape. */
  private static final int MAX_BYTES = 8;

  private static final int BATCH_SIZE = 1 << 12;

  private final List<byte[]> chunks = new ArrayList<>();
  private final byte[] buffer = new byte[CHUNK_SIZE];
  private int size;

  /** What to write in place of some characters of ASCII. */
  static final class Escapes {
    static final Escapes NONE = new Escapes("", UnaryOperator.identity());

    private final byte[] @Nullable [] byCharacter = new byte[ASCII][];

    /** True for printable ASCII that needs no escape. Its size avoids a bounds check. */
    private final boolean[] isOneByte = new boolean[Character.MAX_VALUE + 1];

    Escapes(String characters, UnaryOperator<String> escaper) {
      Arrays.fill(isOneByte, ' ', '~' + 1, true);
      isOneByte['\n'] = true;
      for (int i = 0; i < characters.length(); i++) {
        char character = characters.charAt(i);
        byCharacter[character] = escaper.apply(String.valueOf(character)).getBytes(UTF_8);
        isOneByte[character] = false;
      }
    }
  }

  /** Adds a character of ASCII. */
  Utf8Buffer add(char character) {
    makeRoom();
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
    int at = addCommon(text, 0, escapes);
    while (at < text.length()) {
      String rare = Character.toString(text.codePointAt(at));
      addBytes(rare.getBytes(UTF_8));
      at = addCommon(text, at + rare.length(), escapes);
    }
    return this;
  }

  /**
   * Adds text up to the first control character, surrogate or character above those, and returns
   * the index where it stopped.
   */
  int addCommon(String text, int from, Escapes escapes) {
    boolean[] isOneByte = escapes.isOneByte;
    byte[] bytes = buffer;
    int at = from;
    while (at < text.length()) {
      makeRoom();
      int shift = size - at;
      int end = Math.min(text.length(), at + BATCH_SIZE);
      for (; at < end; at++) {
        char c = text.charAt(at);
        if (!isOneByte[c]) {
          break;
        }
        bytes[shift + at] = (byte) c;
      }
      size = shift + at;
      if (at < end && !addOther(text.charAt(at++), escapes)) {
        return at - 1;
      }
    }
    return at;
  }

  List<byte[]> chunks() {
    flush();
    return chunks;
  }

  /** Adds an escape or a multi-byte character, or returns false if the character is not common. */
  private boolean addOther(char c, Escapes escapes) {
    byte[] escape = c < ASCII ? escapes.byCharacter[c] : null;
    if (escape != null) {
      addBytes(escape);
    } else if (c < FIRST_AFTER_CONTROLS || c >= Character.MIN_SURROGATE) {
      return false;
    } else if (c < FIRST_OF_THREE_BYTES) {
      buffer[size++] = (byte) (0xC0 | (c >> 6));
      addContinuation(c);
    } else {
      buffer[size++] = (byte) (0xE0 | (c >> 12));
      addContinuation(c >> 6);
      addContinuation(c);
    }
    return true;
  }

  private void addBytes(byte[] bytes) {
    System.arraycopy(bytes, 0, buffer, size, bytes.length);
    size += bytes.length;
  }

  private void addContinuation(int bits) {
    buffer[size++] = (byte) (0x80 | (bits & 0x3F));
  }

  /** Makes sure that a batch of bytes and one more character fit. */
  private void makeRoom() {
    if (size >= CHUNK_SIZE - BATCH_SIZE - MAX_BYTES) {
      flush();
    }
  }

  private void flush() {
    chunks.add(Arrays.copyOf(buffer, size));
    size = 0;
  }
}
