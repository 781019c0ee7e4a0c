package dev.markup.read.markless;

import static dev.markup.report.Messages.shown;

import dev.markup.diagnostic.Code;
import dev.markup.read.ReaderDiagnostics;
import dev.markup.report.ClosestMatch;
import dev.markup.report.Messages;
import dev.markup.source.DiagnosticQueue;
import dev.markup.source.SourceSpan;
import java.util.Collection;

/** The messages and fix hints of the Markless reader. */
final class MarklessDiagnostics extends ReaderDiagnostics {
  private boolean joinedWordsReported;

  MarklessDiagnostics(DiagnosticQueue queue, int depthLimit) {
    super(queue, depthLimit);
  }

  void unclosedCodeBlock(SourceSpan fence, int colons, String where) {
    report(
        Code.UNCLOSED_CODE_BLOCK,
        fence,
        "this code block is never closed, so it ends " + where,
        "end it with a line of exactly " + colons + " colons, in the same column");
  }

  void markerWithoutSpace(SourceSpan marker) {
    report(
        Code.MARKER_WITHOUT_SPACE,
        marker,
        shown(TokenText.joined(marker)) + " has no plain space after it, so it is text",
        "add the space, even at the end of a line, or write \\ before it");
  }

  void leadingTab(SourceSpan tab) {
    report(
        Code.ODD_INDENTATION,
        tab,
        "a tab does not indent in Markless, so it is text",
        "indent with spaces");
  }

  void indentedDirective(SourceSpan marker, Directive directive) {
    report(
        Code.ODD_INDENTATION,
        marker,
        "spaces precede this "
            + directive.id().replace('-', ' ')
            + ", so it is read as a paragraph",
        "start it where the text of its item or quote starts, or write \\ before it");
  }

  void outsideItem(SourceSpan indentation) {
    report(
        Code.ODD_INDENTATION,
        indentation,
        "the blank line above has ended the list item, so this is outside it",
        "to continue the item, indent the blank line too");
  }

  void spaceAfterBackslash(SourceSpan escape) {
    report(
        Code.STRAY_BACKSLASH,
        escape,
        "white space follows this backslash, so it does not join the next line",
        "remove the white space, or write \\\\ for a backslash");
  }

  void backslashBeforeLetter(SourceSpan escape) {
    report(
        Code.STRAY_BACKSLASH,
        escape,
        "a letter needs no backslash, so this one is left out",
        "write \\\\ for a backslash, in ``code`` too");
  }

  void joinedWords(SourceSpan lineEnd) {
    if (!joinedWordsReported) {
      report(
          Code.JOINED_WORDS,
          lineEnd,
          "the line break is hidden and no space ends this line, so two words run together, here and later",
          "end the line with a space, or with \\ if they are one word");
    }
    joinedWordsReported = true;
  }

  void decimalAsItem(SourceSpan marker) {
    report(
        Code.DOUBTFUL_ITEM,
        marker,
        "this starts a list item, though it looks like a decimal number",
        "for a number write \\ before its dot, and for an item put a space after the dot");
  }

  void unpairedDelimiter(SourceSpan delimiter) {
    report(
        Code.UNPAIRED_DELIMITER,
        delimiter,
        shown(TokenText.joined(delimiter)) + " does not close the one before it, so both are text",
        "close what is open between them, give a compound its (options), or write \\ before it");
  }

  void urlEndsInPunctuation(SourceSpan url) {
    report(
        Code.DOUBTFUL_URL,
        url,
        "the punctuation at the end of this URL is part of it",
        "put \\ before that, if it belongs to the sentence");
  }

  void overridden(Setting parameter) {
    report(
        Code.BAD_VALUE,
        parameter.location(),
        shown(parameter.text()) + " is left out, since it is given again",
        "remove one of them");
  }

  void truncatedUrl(SourceSpan next) {
    report(
        Code.DOUBTFUL_URL,
        next,
        "a URL cannot contain " + shown(next.text()) + ", so it ends before that",
        "write ''text''(link URL) instead");
  }

  void truncatedLink(SourceSpan option) {
    report(
        Code.DOUBTFUL_URL,
        option,
        "the first ) ends the options, so this link has an unmatched (",
        "write \\) inside a link");
  }

  void notAnEmbed(SourceSpan opener, String reason) {
    report(
        Code.BAD_EMBED,
        opener,
        "this is read as a paragraph, not as an embed: " + reason,
        "write a line such as [ image a.png ], or \\[ for a plain bracket");
  }

  void unknownEmbed(SourceSpan type, Collection<String> types) {
    String name = TokenText.joined(type);
    report(
        Code.BAD_EMBED,
        type,
        "there is no embed type " + shown(name) + ", so its target is a link",
        suggestion(name, types));
  }

  void emptyExcerpt(SourceSpan target, int lines) {
    report(
        Code.BAD_VALUE,
        target,
        "start and end leave none of the file's " + lines + " lines",
        "start counts the lines to leave out, and end is the last to show");
  }

  void unknownEncoding(Setting parameter) {
    report(
        Code.BAD_ENCODING,
        parameter.location(),
        "there is no encoding " + shown(parameter.value()),
        "name one such as utf-8, iso-8859-1 or windows-1252");
  }

  /** Reports a word that is not one of those allowed in its position. */
  void unknown(Code code, String kind, SourceSpan word, Collection<String> known) {
    String name = TokenText.joined(word);
    report(code, word, "there is no " + kind + " " + shown(name), suggestion(name, known));
  }

  void unknownOption(Setting option, Collection<String> likely) {
    report(
        Code.UNKNOWN_OPTION,
        option.location(),
        shown(option.text()) + " is not an option of a compound, and is left out",
        ClosestMatch.among(likely, option.text(), 2)
            .map(Messages::suggestion)
            .orElse(
                "put commas between options, link before a path, and \\ before a comma in a link; for ordinary text, write \\("));
  }

  void unknownParameter(Setting parameter, String type, Collection<String> known) {
    report(
        Code.UNKNOWN_OPTION,
        parameter.location(),
        shown(parameter.text()) + " is not a parameter of " + shown(type) + ", and is left out",
        ClosestMatch.among(known, parameter.name(), 1)
            .map(Messages::suggestion)
            .orElse(
                "use "
                    + String.join(", ", known)
                    + (known.isEmpty() ? "" : " or ")
                    + "caption; write \\, for a comma in a value"));
  }

  void badValue(Setting setting, String expected) {
    report(
        Code.BAD_VALUE,
        setting.location(),
        shown(setting.text()) + " cannot be used, and is left out",
        setting.name() + " takes " + expected);
  }

  void badColor(Setting option) {
    report(
        Code.BAD_COLOR,
        option.location(),
        shown(option.value()) + " is not a colour",
        "write # and six hexadecimal digits, three numbers, or a name from CSS");
  }

  private static String suggestion(String written, Collection<String> known) {
    return ClosestMatch.among(known, written)
        .map(Messages::suggestion)
        .orElse("use " + String.join(", ", known));
  }
}
