package dev.markup.read.markup;

import dev.markup.options.ReadOptions;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;

/** The optional syntax that is in force: what the options say, and what mode lines have added. */
public final class Dialect {
  /** What can be wrong with a mode line. */
  public enum Flaw {
    PROSE,
    SUBDOCS,
    BACKTICKS
  }

  private final ReadOptions options;
  private final Set<String> subdocuments;
  private boolean backticks;
  private boolean[] delimiters;

  /** Starts with what the options say. */
  public Dialect(ReadOptions options) {
    this.options = options;
    this.subdocuments = new HashSet<>(options.subdocuments());
    this.backticks = options.backticks();
    this.delimiters = markDelimiters();
  }

  boolean hasExtensions() {
    return options.extensions();
  }

  /** Returns whether a tag holds blocks when it stands in a paragraph. */
  public boolean isSubdocument(String tag) {
    return subdocuments.contains(tag);
  }

  /** Returns whether a character can mean more than itself inside a paragraph. */
  public boolean isDelimiter(char c) {
    return c < delimiters.length && delimiters[c];
  }

  /** Returns the characters that can end a run of text. */
  boolean[] delimiters() {
    return delimiters;
  }

  /** Takes the settings of {@code -*- name: value; … -*-} that are ours. The rest are Emacs's. */
  public Set<Flaw> applyModeLine(String modeLine) {
    Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
    String rest = modeLine.substring(Syntax.MODE_LINE_MARK.length());
    int end = rest.indexOf(Syntax.MODE_LINE_MARK);
    String inside = end < 0 ? rest : rest.substring(0, end);
    String after = end < 0 ? "" : rest.substring(end + Syntax.MODE_LINE_MARK.length());
    // Emacs takes settings, or the name of a mode alone.
    if (!after.isBlank() || (!inside.contains(":") && inside.strip().contains(" "))) {
      flaws.add(Flaw.PROSE);
    }
    StringTokenizer settings = new StringTokenizer(inside, ";");
    while (settings.hasMoreTokens()) {
      String setting = settings.nextToken();
      int colon = setting.indexOf(':');
      String value = setting.substring(colon + 1).strip();
      switch (setting.substring(0, Math.max(colon, 0)).strip()) {
        case "subdocs" -> addSubdocuments(value, flaws);
        case "backticks" -> askForBackticks(value, flaws);
        default -> {}
      }
    }
    return flaws;
  }

  private void addSubdocuments(String value, Set<Flaw> flaws) {
    StringTokenizer names = new StringTokenizer(value, ", \t");
    while (names.hasMoreTokens()) {
      String name = names.nextToken();
      if (Syntax.isName(name)) {
        subdocuments.add(name);
      } else {
        flaws.add(Flaw.SUBDOCS);
      }
    }
  }

  private void askForBackticks(String value, Set<Flaw> flaws) {
    if (value.equals("t")) {
      backticks = true;
      delimiters = markDelimiters();
    } else if (!value.equals("nil")) {
      flaws.add(Flaw.BACKTICKS);
    }
  }

  private boolean[] markDelimiters() {
    return Cursor.marking("\\{}>" + (options.links() ? "[|]" : "") + (backticks ? "`" : ""));
  }
}
