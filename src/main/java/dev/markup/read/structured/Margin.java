package dev.markup.read.structured;

import dev.markup.source.SourceSpan;

/**
 * The white space that the lines of an indented block share. It is compared character by character,
 * so a tab is never some number of spaces.
 */
final class Margin {
  private final String ofCommand;

  /** It is empty until a line has been taken in. */
  private String shared = "";

  private boolean isBroken;

  /** Takes the indentation of the line where the block's command starts. */
  Margin(SourceSpan ofCommand) {
    this.ofCommand = ofCommand.text();
  }

  boolean isEndedBy(SourceSpan indentation) {
    return ofCommand.startsWith(indentation.text());
  }

  /** Takes in a line of the block, and reports the first that leaves nothing to share. */
  void admit(SourceSpan indentation, Faults faults) {
    String own = indentation.text();
    int common = shared.isEmpty() ? own.length() : commonLength(shared, own);
    if (own.startsWith(ofCommand) && common > ofCommand.length()) {
      shared = own.substring(0, common);

    } else if (!isBroken) {
      isBroken = true;
      String other = own.startsWith(ofCommand) ? shared : ofCommand;
      int at = commonLength(other, own);
      faults.inconsistentIndentation(indentation, own.charAt(at), other.charAt(at));
    }
  }

  boolean isEmpty() {
    return shared.isEmpty() && !isBroken;
  }

  /** Returns how many characters each line loses. That is final only when the block has ended. */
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
