package dev.markup.read.markless;

import org.jspecify.annotations.Nullable;

/**
 * An open block that contains blocks. Its later lines start with its indentation and, unless it is
 * an item, its marker. A numbered item has two indentations: the width of its number and dot, and
 * the column of its text.
 */
final class Container {
  private static final int UNKNOWN = -1;

  private final Directive directive;
  private final int narrow;
  private final int wide;

  /** The indentation of the last line that continued it. */
  private int used = UNKNOWN;

  private Container(Directive directive, int narrow, int wide) {
    this.directive = directive;
    this.narrow = narrow;
    this.wide = wide;
  }

  /**
   * Returns the container whose marker is at the cursor.
   *
   * @param column the marker's column in later lines, if they repeat it
   */
  static Container at(Cursor cursor, LineKind marker, int column) {
    Directive directive = marker.directive();
    int length = marker.markerLength();
    return switch (directive) {
      case ORDERED_LIST -> new Container(directive, cursor.afterDigits(0) + 1, length);
      case UNORDERED_LIST -> new Container(directive, length, length);
      default -> new Container(directive, column, column);
    };
  }

  Directive directive() {
    return directive;
  }

  boolean isItem() {
    return directive == Directive.ORDERED_LIST || directive == Directive.UNORDERED_LIST;
  }

  int indentation() {
    return used == UNKNOWN ? wide : used;
  }

  /**
   * Skips its prefix, and returns whether the line has it.
   *
   * @param inner the open container directly inside it, if any
   */
  boolean skipPrefix(Cursor cursor, @Nullable Container inner, boolean isInCode) {
    int enough = wide + (inner == null ? 1 : inner.narrow + 1);
    int spaces = 0;
    while (spaces < enough && cursor.peek(spaces) == ' ') {
      spaces++;
    }
    if (spaces < narrow) {
      return false;
    }
    int width = widthOf(spaces, inner, isInCode);
    cursor.skip(width);
    if (isItem()) {
      used = cursor.isRestBlank() || (isInCode && used != UNKNOWN) ? used : width;
      return true;
    }
    LineKind marker = LineKind.at(cursor, Dialect.STANDARD);
    boolean matches = marker.directive() == directive;
    cursor.skip(matches ? marker.markerLength() : -width);
    return matches;
  }

  /** Returns how many of a line's spaces are its indentation. The rest belong to its content. */
  private int widthOf(int spaces, @Nullable Container inner, boolean isInCode) {
    if (spaces < wide) {
      return narrow;
    } else if (spaces == wide && !isInCode) {
      return wide;
    }
    // As below "1. - a", where four spaces continue both items.
    boolean innerNeedsSpace =
        used == UNKNOWN && inner != null && inner.isItem() && spaces == narrow + inner.narrow;
    return innerNeedsSpace ? narrow : indentation();
  }
}
