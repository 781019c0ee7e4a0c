package dev.markup.read.markdown.inline;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.EMPHASIS_CLOSE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.EMPHASIS_OPEN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.STRONG_CLOSE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.STRONG_OPEN;

import dev.markup.read.markdown.syntax.MarkdownText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Pairs the delimiter runs of {@code *} and {@code _}. At most one emphasis and one strong emphasis
 * are open at a time, and the first opener of each wins.
 */
final class EmphasisMatcher {
  private static final int BOTH = 3;

  /** The runs left inside a pair get another pass, as in {@code *a _b_ c*}. */
  private static final int MAX_PASSES = 4;

  private final String text;
  private final Consumer<InlineToken> tokens;
  private final List<Run> unpaired = new ArrayList<>();

  /** One to three delimiters. An opener is consumed from its end, and a closer from its start. */
  private static final class Run {
    final char character;
    final int length;
    boolean opens;
    boolean closes;
    int start;
    int end;

    Run(char character, int start, int end) {
      this.character = character;
      this.length = end - start;
      this.start = start;
      this.end = end;
    }
  }

  EmphasisMatcher(String text, Consumer<InlineToken> tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  /** Records the run that starts at an offset, and returns its end. */
  int add(int start) {
    char character = text.charAt(start);
    int end = MarkdownText.afterRun(text, start);
    int before = start > 0 ? text.codePointBefore(start) : ' ';
    int after = end < text.length() ? text.codePointAt(end) : ' ';
    if (end - start <= BOTH) {
      Run run = new Run(character, start, end);
      run.opens = !endsWord(end) && (character == '*' || !MarkdownText.isWordCharacter(before));
      run.closes =
          before != ' '
              && before != '\n'
              && (character == '*' || !MarkdownText.isWordCharacter(after));
      unpaired.add(run);
    }
    return end;
  }

  /** Returns the number of unpaired runs, as a mark for {@link #pairFrom}. */
  int mark() {
    return unpaired.size();
  }

  /** Pairs the runs since a mark with each other. Unmatched runs are text. */
  void pairFrom(int mark) {
    pairAndDrop(unpaired.subList(mark, unpaired.size()), 1);
  }

  /** Returns whether a space follows, after at most one punctuation mark. */
  private boolean endsWord(int at) {
    int next = at < text.length() && ".,:;".indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    return next == text.length() || MarkdownText.isSpace(text.charAt(next));
  }

  private void pairAndDrop(List<Run> runs, int passNumber) {
    if (runs.size() > 1 && passNumber <= MAX_PASSES) {
      Pass pass = new Pass(passNumber);
      runs.forEach(pass::add);
    }
    runs.clear();
  }

  private final class Pass {
    private static final int NONE = -1;

    private final int number;
    private final List<Run> seen = new ArrayList<>();

    // The openers' indexes in seen. A run of three opens both at once.
    private int em = NONE;
    private int strong = NONE;

    Pass(int number) {
      this.number = number;
    }

    void add(Run run) {
      boolean closesEm = run.length != 2 && closes(em, run);
      boolean closesStrong = run.length != 1 && closes(strong, run);
      if (run.length == BOTH && closesEm && closesStrong) {
        closeBoth(run);
      } else if (run.length == 2 && closesStrong) {
        closeStrong(run);
      } else if (run.length == 1 && closesEm && em >= strong) {
        closeEm(run);
      } else {
        open(run);
      }
    }

    private void open(Run run) {
      boolean isEm = run.length != 2;
      boolean isStrong = run.length != 1;
      if (run.opens && (!isEm || em == NONE) && (!isStrong || strong == NONE)) {
        em = isEm ? seen.size() : em;
        strong = isStrong ? seen.size() : strong;
      }
      seen.add(run);
    }

    private boolean closes(int opener, Run run) {
      return opener != NONE && run.closes && seen.get(opener).character == run.character;
    }

    private void closeBoth(Run closer) {
      if (em >= strong) {
        closeEm(closer);
        closeStrong(closer);
      } else {
        closeStrong(closer);
        closeEm(closer);
      }
    }

    private void closeEm(Run closer) {
      pair(em, closer, EMPHASIS_OPEN, EMPHASIS_CLOSE, 1);
      em = NONE;
    }

    private void closeStrong(Run closer) {
      em = em > strong ? NONE : em;
      pair(strong, closer, STRONG_OPEN, STRONG_CLOSE, 2);
      strong = NONE;
    }

    private void pair(int index, Run closer, int openType, int closeType, int width) {
      Run opener = seen.get(index);
      tokens.accept(new InlineToken(openType, opener.end - width, opener.end, ""));
      tokens.accept(new InlineToken(closeType, closer.start, closer.start + width, ""));
      opener.end -= width;
      closer.start += width;
      pairAndDrop(seen.subList(index + 1, seen.size()), number + 1);
      opener.opens = false;
      opener.closes = false;
    }
  }
}
