package dev.markup.read.markup;

import dev.markup.options.ReadOptions;
import dev.markup.text.NormalForm;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;

/** The optional syntax that is enabled, by the read options or by mode lines. */
public final class Dialect {
  /** What can be wrong with a mode line. */
  public enum ModeLineProblem {
    PROSE,
    SUBDOCS,
    BACKTICKS
  }

  private final ReadOptions options;
  private final Set<String> subdocuments = new HashSet<>();
  private boolean backticks;
  private boolean[] delimiters;

  public Dialect(ReadOptions options) {
    this.options = options;
    for (String name : options.subdocuments()) {
      subdocuments.add(NormalForm.of(name));
    }
    this.backticks = options.backticks();
    this.delimiters = markDelimiters();
  }

  boolean hasExtensions() {
    return options.extensions();
  }

  /** Returns whether a tag holds blocks when it appears in a paragraph. */
  public boolean isSubdocument(String tag) {
    return subdocuments.contains(NormalForm.of(tag));
  }

  /** Returns whether a character can have a special meaning inside a paragraph. */
  public boolean isDelimiter(char c) {
    return c < delimiters.length && delimiters[c];
  }

  /** Returns the characters that can end a run of text. */
  boolean[] delimiters() {
    return delimiters;
  }

  /** Applies our settings from {@code -*- name: value; … -*-}. The others belong to Emacs. */
  public Set<ModeLineProblem> applyModeLine(String modeLine) {
    Set<ModeLineProblem> problems = EnumSet.noneOf(ModeLineProblem.class);
    String rest = modeLine.substring(Syntax.MODE_LINE_MARK.length());
    int end = rest.indexOf(Syntax.MODE_LINE_MARK);
    String inside = end < 0 ? rest : rest.substring(0, end);
    String after = end < 0 ? "" : rest.substring(end + Syntax.MODE_LINE_MARK.length());
    // Emacs accepts either settings or a bare mode name.
    if (!after.isBlank() || (!inside.contains(":") && inside.strip().contains(" "))) {
      problems.add(ModeLineProblem.PROSE);
    }
    StringTokenizer settings = new StringTokenizer(inside, ";");
    while (settings.hasMoreTokens()) {
      String setting = settings.nextToken();
      int colon = setting.indexOf(':');
      String value = setting.substring(colon + 1).strip();
      switch (setting.substring(0, Math.max(colon, 0)).strip()) {
        case "subdocs" -> addSubdocuments(value, problems);
        case "backticks" -> setBackticks(value, problems);
        default -> {}
      }
    }
    return problems;
  }

  private void addSubdocuments(String value, Set<ModeLineProblem> problems) {
    StringTokenizer names = new StringTokenizer(value, ", \t");
    while (names.hasMoreTokens()) {
      String name = names.nextToken();
      if (Syntax.isName(name)) {
        subdocuments.add(NormalForm.of(name));
      } else {
        problems.add(ModeLineProblem.SUBDOCS);
      }
    }
  }

  private void setBackticks(String value, Set<ModeLineProblem> problems) {
    if (value.equals("t")) {
      backticks = true;
      delimiters = markDelimiters();
    } else if (!value.equals("nil")) {
      problems.add(ModeLineProblem.BACKTICKS);
    }
  }

  private boolean[] markDelimiters() {
    return Cursor.marking("\\{}>" + (options.links() ? "[|]" : "") + (backticks ? "`" : ""));
  }
}
