package dev.markup.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Formats text from a document, a library or the system for use in messages. */
public final class Messages {
  private static final int MAX_QUOTE_LENGTH = 40;

  private Messages() {}

  /** Truncates a document's text to a length that suits a message. */
  public static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= MAX_QUOTE_LENGTH
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE_LENGTH)) + "…";
  }

  /**
   * Returns text in double quotes, with a symbol for each line end, tab and no-break space. Escapes
   * would be confusing in languages that are full of backslashes.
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

  /** Returns a "did you mean" fix. */
  public static String suggestion(String name) {
    return "did you mean " + quoted(name) + "?";
  }

  /** Returns the name in a fix that {@link #suggestion} has made. */
  public static Optional<String> suggestedIn(String fix) {
    return Pattern.compile("^did you mean \"(.+)\"\\?$")
        .matcher(fix)
        .results()
        .map(found -> found.group(1))
        .findFirst();
  }

  /** Returns a character with its code, as in {@code "é" (U+00E9)}. */
  public static String character(int codePoint) {
    return quoted(Character.toString(codePoint))
        + String.format(Locale.ROOT, " (U+%04X)", codePoint);
  }

  /** Returns why a file could not be used, or {@code ifMissing} if it does not exist. */
  public static String reason(IOException cause, String ifMissing) {
    if (cause instanceof NoSuchFileException) {
      return ifMissing;
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof FileSystemLoopException) {
      return "it leads into a loop of symbolic links";
    } else if (cause instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + " is not a folder";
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
