package dev.markup.read.markup;

import dev.markup.grammar.Spelling;
import dev.markup.grammar.SyntaxOption;
import dev.markup.grammar.TokenMatcher;
import dev.markup.grammar.TokenPart;
import dev.markup.options.ReadOptions;
import dev.markup.source.Line;
import dev.markup.text.NormalForm;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The optional syntax that is enabled, by the read options or by mode lines. */
public final class Dialect {
  /** What can be wrong with a mode line. */
  public enum ModeLineProblem {
    PROSE,
    SUBDOCS,
    BACKTICKS,
    EDITION
  }

  private final ReadOptions options;
  private final Set<String> subdocuments = new HashSet<>();
  private boolean backticks;
  private int edition;
  private Spellings spellings;
  private @Nullable Constructs constructs;

  public Dialect(ReadOptions options) {
    this.options = options;
    for (String name : options.subdocuments()) {
      subdocuments.add(NormalForm.of(name));
    }
    this.backticks = options.backticks();
    this.edition = options.edition();
    this.spellings = spellingsOf(edition);
  }

  public int edition() {
    return edition;
  }

  Spellings spellings() {
    return spellings;
  }

  /** Returns the spellings that would be in use in an edition. */
  Spellings spellingsOf(int anEdition) {
    Set<SyntaxOption> enabled = EnumSet.noneOf(SyntaxOption.class);
    for (SyntaxOption option : SyntaxOption.values()) {
      boolean isOn =
          switch (option) {
            case EDITION_2 -> anEdition == 2;
            case BACKTICKS -> anEdition == 2 || backticks;
            case LINKS -> options.links();
            case EXTENSIONS -> options.extensions();
          };
      if (isOn) {
        enabled.add(option);
      }
    }
    return new Spellings(MarkupReader.PARSER.grammar().orEditIn(options), enabled);
  }

  public Constructs constructs() {
    if (constructs == null) {
      constructs = new Constructs(spellings);
    }
    return constructs;
  }

  /** Returns whether a string can be typed as the name of an attribute. */
  public boolean isAttributeName(String text) {
    return isPart(TokenPart.KEY, text);
  }

  /** Returns whether a text is exactly one token of a rule. */
  public boolean isSpelledAs(Spelling token, String text) {
    return text.lines().count() == 1
        && spellings.length(token.type(), new Cursor(Line.of(text)), 0) == text.length();
  }

  /** Returns whether the grammar has inline tokens of its own. */
  public boolean addsTokens() {
    return spellings.builtInInline() != spellings.inline;
  }

  /** Returns whether an inline token starts at an index of a line, brackets and bars aside. */
  public boolean startsToken(Line line, int index) {
    TokenMatcher.Match match = spellings.match(spellings.inline, Cursor.at(line, index), 0);
    return match != null
        && (match.length() > 1
            || "[]|>".indexOf(line.charAt(index)) < 0
            || !SpellingTables.isBuiltIn(match.spelling()));
  }

  /** Returns whether a tag holds blocks when it appears in a paragraph. */
  public boolean isSubdocument(String tag) {
    return subdocuments.contains(NormalForm.of(tag));
  }

  /** Returns whether a string can be typed as the name of a tag. */
  public boolean isName(String text) {
    return isPart(TokenPart.NAME, text);
  }

  private boolean isPart(TokenPart part, String text) {
    return !text.isEmpty()
        && spellings.partLength(part, Line.of(text), 0, text.length()) == text.length();
  }

  /** Returns whether a character can have a special meaning inside a paragraph. */
  public boolean isDelimiter(char c) {
    boolean[] delimiters = spellings.delimiters;
    return c < delimiters.length && delimiters[c];
  }

  /** Applies our settings from {@code -*- name: value; … -*-}. The others belong to Emacs. */
  public Set<ModeLineProblem> applyModeLine(String modeLine) {
    Set<ModeLineProblem> problems = EnumSet.noneOf(ModeLineProblem.class);
    String mark = modeLine.substring(0, LineStart.at(new Cursor(Line.of(modeLine)), this).length());
    String rest = modeLine.substring(mark.length());
    int end = rest.indexOf(mark);
    String inside = end < 0 ? rest : rest.substring(0, end);
    String after = end < 0 ? "" : rest.substring(end + mark.length());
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
        case "edition" -> setEdition(value, problems);
        default -> {}
      }
    }
    spellings = spellingsOf(edition);
    constructs = null;
    return problems;
  }

  private void addSubdocuments(String value, Set<ModeLineProblem> problems) {
    StringTokenizer names = new StringTokenizer(value, ", \t");
    while (names.hasMoreTokens()) {
      String name = names.nextToken();
      if (isName(name)) {
        subdocuments.add(NormalForm.of(name));
      } else {
        problems.add(ModeLineProblem.SUBDOCS);
      }
    }
  }

  private void setBackticks(String value, Set<ModeLineProblem> problems) {
    if (value.equals("t")) {
      backticks = true;

    } else if (!value.equals("nil")) {
      problems.add(ModeLineProblem.BACKTICKS);
    }
  }

  private void setEdition(String value, Set<ModeLineProblem> problems) {
    if (value.equals("1") || value.equals("2")) {
      edition = Integer.parseInt(value);
    } else {
      problems.add(ModeLineProblem.EDITION);
    }
  }
}
