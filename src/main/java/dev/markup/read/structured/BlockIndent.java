package dev.markup.read.structured;

import dev.markup.source.SourceSpan;

/**
 * The common indentation of a block's lines. It is compared character by character, so a tab never
 * equals spaces.
 */
final class BlockIndent {
  private final String commandIndent;

  /** Empty until the first line is added. */
  private String shared = "";

  private boolean isInconsistent;

  BlockIndent(SourceSpan commandIndent) {
    this.commandIndent = commandIndent.text();
  }

  boolean isEndedBy(SourceSpan indentation) {
    return commandIndent.startsWith(indentation.text());
  }

  /** Adds a line of the block. Reports the first one that leaves no common indentation. */
  void addLine(SourceSpan indentation, StructuredDiagnostics diagnostics) {
    String own = indentation.text();
    int common = shared.isEmpty() ? own.length() : commonLength(shared, own);
    if (own.startsWith(commandIndent) && common > commandIndent.length()) {
      shared = own.substring(0, common);

    } else if (!isInconsistent) {
      isInconsistent = true;
      String other = own.startsWith(commandIndent) ? shared : commandIndent;
      int at = commonLength(other, own);
      diagnostics.inconsistentIndentation(indentation, own.charAt(at), other.charAt(at));
    }
  }

  boolean isEmpty() {
    return shared.isEmpty() && !isInconsistent;
  }

  /** Returns how many characters to strip from each line. It can change until the block ends. */
  int width() {
    return shared.length();
  }

  private static int commonLength(String a, String b) {
    int length = 0;
    while (length < a.length() && length < b.length() && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }
}
