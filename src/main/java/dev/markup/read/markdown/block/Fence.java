package dev.markup.read.markdown.block;

import dev.markup.read.markdown.syntax.AttributeBlock;
import dev.markup.read.markdown.syntax.LineSlice;
import org.jspecify.annotations.Nullable;

/**
 * A line that could open a fenced code block. The language and attributes may be empty.
 *
 * @param delimiter the backticks or tildes
 */
record Fence(LineSlice delimiter, LineSlice language, LineSlice attributes) {
  private static final int MIN_LENGTH = 3;

  /** Parses a line as a fence, at any indentation. Returns null if it is not one. */
  static @Nullable Fence at(LineSlice line) {
    char character = line.first();
    int afterDelimiter =
        character == '`' || character == '~' ? line.afterRun(character, line.indent()) : 0;
    if (afterDelimiter - line.indent() < MIN_LENGTH) {
      return null;
    }
    LineSlice rest = line.from(afterDelimiter).trimmed();
    int attributes = AttributeBlock.startOfFinal(rest.text());
    return rest.indexOf(character, 0) >= 0
        ? null
        : new Fence(
            line.between(line.indent(), afterDelimiter),
            rest.to(attributes).trimmed(),
            rest.from(attributes));
  }

  /** Returns whether it is only the delimiter, and so could also close a code block. */
  boolean isBare() {
    return language.isBlank() && attributes.isBlank();
  }
}
