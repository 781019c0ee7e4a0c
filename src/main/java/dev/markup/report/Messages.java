package dev.markup.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Fits other text into our messages: a library's, the system's or a document's. */
public final class Messages {
  private static final int LONGEST_QUOTE = 40;

  private Messages() {}

  /** Returns as much of a document's text as a message can hold. */
  public static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
  }

  /**
   * Returns text in double quotes, with a sign for each line end, tab and no-break space. Escapes
   * would not do, in languages that are full of backslashes.
   */
  public static String quoted(String text) {
    return '"'
        + text.replace('\n', '↵').replace('\r', '␍').replace('\t', '⇥').replace('\u00a0', '⍽')
        + '"';
  }

  /**
   * Returns a document's text, {@linkplain #shortened shortened} and {@linkplain #quoted quoted}.
   */
  public static String shown(String text) {
    return quoted(shortened(text));
  }

  /** Returns the fix that offers another name. */
  public static String suggestion(String name) {
    return "did you mean " + quoted(name) + "?";
  }

  /** Returns a character with its code, as in {@code "é" (U+00E9)}. */
  public static String character(int codePoint) {
    return quoted(Character.toString(codePoint))
        + String.format(Locale.ROOT, " (U+%04X)", codePoint);
  }

  /** Returns why a file could not be used, given what to say if it is not there. */
  public static String reason(IOException cause, String ifMissing) {
    if (cause instanceof NoSuchFileException) {
      return ifMissing;
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    }
    return asClause(cause instanceof FileSystemException e ? e.getReason() : cause.getMessage());
  }

  /** Returns a sentence as a clause, with no capital and no full stop. */
  public static String asClause(@Nullable String sentence) {
    String text = sentence == null ? "" : sentence.strip().replaceFirst("\\.$", "");
    if (text.length() < 2) {
      return "no reason is given";
    }
    boolean isAcronym = Character.isUpperCase(text.charAt(1));
    return isAcronym ? text : Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }
}
