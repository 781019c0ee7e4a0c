package dev.markup.write.book.pdf.fop;

/** Reads what an {@link Encoder} has written, in the same order. */
final class Decoder {
  private final char[] chars;
  private int at;

  Decoder(String encoded) {
    this.chars = encoded.toCharArray();
  }

  boolean hasNext() {
    return at < chars.length;
  }

  long nextLong() {
    long bits = 0;
    for (int shift = 0; ; shift += Encoder.DIGIT_BITS) {
      int digit = chars[at++] - '0';
      bits |= (long) (digit & (Encoder.MORE - 1)) << shift;
      if (digit < Encoder.MORE) {
        return (bits >>> 1) ^ -(bits & 1);
      }
    }
  }

  int nextInt() {
    return (int) nextLong();
  }

  boolean nextFlag() {
    return nextLong() != 0;
  }

  String nextString() {
    int length = nextInt();
    at += length;
    return new String(chars, at - length, length);
  }
}
