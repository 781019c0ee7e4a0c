package dev.markup.read.markup;

import dev.markup.options.ReadOptions;
import dev.markup.source.Passage;
import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;

/** The optional syntax that is in force: what the options say, and what mode lines have added. */
final class Dialect {
  private final ReadOptions options;
  private final Set<String> subdocuments;
  private boolean backticks;
  private boolean[] delimiters;

  Dialect(ReadOptions options) {
    this.options = options;
    this.subdocuments = new HashSet<>(options.subdocuments());
    this.backticks = options.backticks();
    this.delimiters = markDelimiters();
  }

  boolean hasExtensions() {
    return options.extensions();
  }

  boolean isSubdocument(String tag) {
    return subdocuments.contains(tag);
  }

  /** Returns the characters that can end a run of text. */
  boolean[] delimiters() {
    return delimiters;
  }

  /** Takes the settings of {@code -*- name: value; … -*-} that are ours. The rest are Emacs's. */
  void applyModeLine(Passage modeLine, Faults faults) {
    String rest = modeLine.without(Syntax.MODE_LINE_MARK.length(), 0).text();
    int end = rest.indexOf(Syntax.MODE_LINE_MARK);
    String inside = end < 0 ? rest : rest.substring(0, end);
    String after = end < 0 ? "" : rest.substring(end + Syntax.MODE_LINE_MARK.length());
    // Emacs takes settings, or the name of a mode alone.
    if (!after.isBlank() || (!inside.contains(":") && inside.strip().contains(" "))) {
      faults.proseInModeLine(modeLine);
    }
    StringTokenizer settings = new StringTokenizer(inside, ";");
    while (settings.hasMoreTokens()) {
      String setting = settings.nextToken();
      int colon = setting.indexOf(':');
      String value = setting.substring(colon + 1).strip();
      switch (setting.substring(0, Math.max(colon, 0)).strip()) {
        case "subdocs" -> addSubdocuments(value, modeLine, faults);
        case "backticks" -> askForBackticks(value, modeLine, faults);
        default -> {}
      }
    }
  }

  private void addSubdocuments(String value, Passage modeLine, Faults faults) {
    StringTokenizer names = new StringTokenizer(value, ", \t");
    while (names.hasMoreTokens()) {
      String name = names.nextToken();
      if (Syntax.isName(name)) {
        subdocuments.add(name);
      } else {
        faults.badSubdocumentsSetting(modeLine);
      }
    }
  }

  private void askForBackticks(String value, Passage modeLine, Faults faults) {
    if (value.equals("t")) {
      backticks = true;
      delimiters = markDelimiters();
    } else if (!value.equals("nil")) {
      faults.badBackticksSetting(modeLine);
    }
  }

  private boolean[] markDelimiters() {
    return Cursor.marking("\\{}>" + (options.links() ? "[|]" : "") + (backticks ? "`" : ""));
  }
}
