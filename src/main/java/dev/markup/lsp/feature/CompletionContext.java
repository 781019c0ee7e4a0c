package dev.markup.lsp.feature;

import dev.markup.lsp.analysis.DocumentText;
import dev.markup.lsp.analysis.SourceFile;
import dev.markup.lsp.analysis.Span;
import dev.markup.tree.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What is being typed, by the text before the cursor. The reader cannot tell, since it takes an
 * unfinished construct for text.
 *
 * @param typed the part of the name that is there already
 * @param owner the tag of an attribute, or the file of a region or of a name after {@code #}
 */
record CompletionContext(Kind kind, String typed, String owner) {
  /** What can be completed. */
  enum Kind {
    TAG,
    ATTRIBUTE,
    TARGET,
    FRAGMENT,
    LINK_KEY,
    KEY_OR_TARGET,
    NOTE,
    WORK,
    PATH,
    REGION
  }

  private static final int MAX_LOOKBEHIND = 300;
  private static final String OPENER = "(?:\\[[^\\]]*])?[{<]";
  private static final String WORD = "(?<typed>[\\w.+-]*)";
  private static final String NAME = "(?<typed>[^\\[\\]{}<>()|\"\\r\\n]*)";

  private record Rule(Kind kind, Pattern pattern) {
    Rule(Kind kind, String pattern) {
      this(
          kind,
          Pattern.compile(
              "(?Um)" + (pattern.contains("<owner>") ? "" : "(?<owner>)") + pattern + "\\z"));
    }
  }

  private static final List<Rule> OF_TAGS =
      List.of(
          new Rule(
              Kind.FRAGMENT,
              "(?:href=\"?|\\\\ref" + OPENER + "|[\\[|<])(?<owner>[^\\s\\[\\]{}<>|\"#]*)#" + NAME),
          new Rule(Kind.TARGET, "\\\\ref" + OPENER + NAME),
          new Rule(Kind.WORK, "\\\\cite" + OPENER + "(?:[^{}<>]*,)?\\s*(?<typed>[^{}<>,\\s]*)"),
          new Rule(Kind.NOTE, "\\\\note_ref" + OPENER + NAME),
          new Rule(
              Kind.REGION,
              "(?:\\\\include" + OPENER + "|## include )(?<owner>[^{}<>]+\\.\\w+) " + WORD),
          new Rule(Kind.REGION, "include\\[[^\\]]*region=\"?" + WORD),
          new Rule(
              Kind.PATH, "(?:\\\\(?:include|img|image)" + OPENER + "|## include |src=\"?)" + NAME),
          new Rule(
              Kind.ATTRIBUTE,
              "(?:\\\\|## +|`{3}(?=\\w))(?<owner>[\\w.+-]+) ?\\[(?:[^\\]]*,)? *" + WORD),
          new Rule(Kind.TAG, "(?:(?<!\\\\)\\\\|^ *## +)" + WORD));

  private static final Rule OF_MARKUP_LINKS =
      new Rule(Kind.KEY_OR_TARGET, "(?<!\\\\\\w{0,30})\\[(?:[^\\[\\]|]*\\|)?" + NAME);

  private static final List<Rule> OF_MARKDOWN =
      List.of(
          new Rule(Kind.NOTE, "\\[\\^" + NAME),
          new Rule(Kind.FRAGMENT, "(?:]\\(|]: +|href=\")(?<owner>[^\\s()\"#]*)#" + NAME),
          new Rule(Kind.PATH, "(?:]\\(|]: +|src=\")" + NAME),
          new Rule(Kind.WORK, "class=\"cite\"[^<>]*>(?:[^<>]*,)?\\s*(?<typed>[^<>,\\s]*)"),
          new Rule(Kind.TARGET, "class=\"ref\"[^<>]*>" + NAME),
          new Rule(Kind.TAG, "class=\"" + WORD),
          new Rule(Kind.LINK_KEY, "(?<!\\\\)\\[" + NAME));

  private static final List<Rule> OF_MARKLESS =
      List.of(
          new Rule(Kind.FRAGMENT, "(?:[(,] *|link )#" + NAME),
          new Rule(Kind.PATH, "(?:! include|\\[ \\w+) (?<typed>[^,\\]]*)"),
          new Rule(Kind.NOTE, "\\[(?<typed>\\d*)"));

  static Optional<CompletionContext> at(Span cursor) {
    if (isInCode(cursor)) {
      return Optional.empty();
    }
    DocumentText text = cursor.file().text();
    int line = text.positionOf(cursor.start()).getLine();
    String before =
        text.text()
            .substring(
                Math.max(text.startOfLine(line - 1), cursor.start() - MAX_LOOKBEHIND),
                cursor.start());
    for (Rule rule : rulesOf(cursor.file())) {
      Matcher found = rule.pattern.matcher(before);
      if (found.find()) {
        boolean namesFileLater = rule.kind == Kind.REGION && found.group("owner").isEmpty();
        String after =
            text.text()
                .substring(
                    cursor.start(),
                    Math.min(text.endOfLine(line), cursor.start() + MAX_LOOKBEHIND));
        return Optional.of(
            new CompletionContext(
                rule.kind,
                found.group("typed"),
                namesFileLater
                    ? after.replaceFirst("^[^\\]]*][{< ]([^}>#]*).*", "$1").strip()
                    : found.group("owner")));
      }
    }
    return Optional.empty();
  }

  private static boolean isInCode(Span cursor) {
    return cursor
        .file()
        .elements()
        .filter(element -> Set.of("code", "math", "pre").contains(element.tag()))
        .flatMap(element -> element.children().stream())
        .filter(Text.class::isInstance)
        .map(code -> cursor.file().spanOf(code.range()))
        .anyMatch(code -> code.contains(cursor) && cursor.start() > code.start());
  }

  private static List<Rule> rulesOf(SourceFile file) {
    if (file.hasLanguage("markup")) {
      return Stream.concat(OF_TAGS.stream(), Stream.of(OF_MARKUP_LINKS)).toList();
    }
    return file.hasLanguage("structured")
        ? OF_TAGS
        : file.hasLanguage("markless") ? OF_MARKLESS : file.isMarkdown() ? OF_MARKDOWN : List.of();
  }
}
