package dev.markup.write.book.html;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects text in chunks, and escapes it in the same pass. A large page is never copied whole. */
final class TextBuffer {
  private static final int FIRST_CHUNK_SIZE = 3 << 9;
  private static final int CHUNK_SIZE = 1 << 14;
  private static final int ASCII = 0x80;
  private static final int FIRST_AFTER_CONTROLS = 0xA0;

  /** The most characters that one can become, as an escape. */
  private static final int MAX_ESCAPE = 8;

  private final Consumer<String> chunks;
  private char[] buffer = new char[FIRST_CHUNK_SIZE];
  private int size;

  /** What to write in place of some characters of ASCII. */
  static final class Escapes {
    static final Escapes NONE = new Escapes("", UnaryOperator.identity());

    private final @Nullable String[] byCharacter = new String[ASCII];

    /** True for common characters that need no escape. Its size avoids a bounds check. */
    private final boolean[] isPlain = new boolean[Character.MAX_VALUE + 1];

    Escapes(String characters, UnaryOperator<String> escaper) {
      Arrays.fill(isPlain, ' ', '~' + 1, true);
      Arrays.fill(isPlain, FIRST_AFTER_CONTROLS, Character.MIN_SURROGATE, true);
      isPlain['\n'] = true;
      for (int i = 0; i < characters.length(); i++) {
        char character = characters.charAt(i);
        byCharacter[character] = escaper.apply(String.valueOf(character));
        isPlain[character] = false;
      }
    }
  }

  /** No chunk ends inside a surrogate pair. */
  TextBuffer(Consumer<String> chunks) {
    this.chunks = chunks;
  }

  TextBuffer add(char character) {
    makeRoom(1);
    buffer[size++] = character;
    return this;
  }

  /** Adds something short that needs no escape, such as the name of a tag. */
  TextBuffer addName(String name) {
    makeRoom(name.length());
    name.getChars(0, name.length(), buffer, size);
    size += name.length();
    return this;
  }

  TextBuffer add(String text, Escapes escapes) {
    int at = addCommon(text, 0, escapes);
    while (at < text.length()) {
      String rare = Character.toString(text.codePointAt(at));
      addName(rare);
      at = addCommon(text, at + rare.length(), escapes);
    }
    return this;
  }

  /**
   * Adds text up to the first control character, surrogate or character above those, and returns
   * the index where it stopped.
   */
  int addCommon(String text, int from, Escapes escapes) {
    int at = from;
    while (at < text.length()) {
      makeRoom(MAX_ESCAPE);
      // Copying first is faster than reading the string twice. The limit keeps text of many escapes
      // linear.
      int count =
          Math.min(
              Math.min(text.length() - at, buffer.length - size),
              at == 0 ? Integer.MAX_VALUE : ASCII);
      text.getChars(at, at + count, buffer, size);
      int plain = endOfPlain(size, size + count, escapes.isPlain) - size;
      size += plain;
      at += plain;
      if (plain < count) {
        char c = buffer[size];
        String escape = c < ASCII ? escapes.byCharacter[c] : null;
        if (escape == null) {
          return at;
        }
        addName(escape);
        at++;
      }
    }
    return at;
  }

  /** Passes on what it still holds. */
  void flush() {
    chunks.accept(new String(buffer, 0, size));
    size = 0;
  }

  private int endOfPlain(int from, int to, boolean[] isPlain) {
    char[] chars = buffer;
    for (int i = from; i < to; i++) {
      if (!isPlain[chars[i]]) {
        return i;
      }
    }
    return to;
  }

  private void makeRoom(int length) {
    if (size + length > buffer.length) {
      flush();
      buffer =
          buffer.length < Math.max(CHUNK_SIZE, length)
              ? new char[Math.max(CHUNK_SIZE, length)]
              : buffer;
    }
  }
}
