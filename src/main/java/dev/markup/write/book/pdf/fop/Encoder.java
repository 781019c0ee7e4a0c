package dev.markup.write.book.pdf.fop;

/** Writes numbers and strings as compact text, which a cache can keep and {@link Decoder} reads. */
final class Encoder {
  static final int DIGIT_BITS = 5;
  static final int MORE = 1 << DIGIT_BITS;

  private final StringBuilder out = new StringBuilder();

  /** The sign is the lowest bit, and each digit but the last has {@link #MORE} set. */
  Encoder add(long number) {
    long rest = (number << 1) ^ (number >> (Long.SIZE - 1));
    for (; (rest & -MORE) != 0; rest >>>= DIGIT_BITS) {
      out.append((char) ('0' + MORE + (rest & (MORE - 1))));
    }
    out.append((char) ('0' + rest));
    return this;
  }

  /** A cached recording is read only by the build that made it. */
  @SuppressWarnings("EnumOrdinal")
  Encoder add(Enum<?> constant) {
    return add(constant.ordinal());
  }

  Encoder add(boolean flag) {
    return add(flag ? 1 : 0);
  }

  Encoder add(String text) {
    add(text.length());
    out.append(text);
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
