package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.EMPHASIS_CLOSE;
import static dev.markup.read.markdown.MarkdownExtraParser.EMPHASIS_OPEN;
import static dev.markup.read.markdown.MarkdownExtraParser.STRONG_CLOSE;
import static dev.markup.read.markdown.MarkdownExtraParser.STRONG_OPEN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Pairs the runs of {@code *} and {@code _} in a phrase. At most one emphasis and one strong
 * emphasis are open at a time, and the first opener of each wins.
 */
final class Emphasis {
  private static final int BOTH = 3;

  /** Inside a pair, the runs that are left get another turn, as in {@code *a _b_ c*}. */
  private static final int MOST_TURNS = 4;

  private final String text;
  private final Consumer<Piece> pieces;
  private final List<Run> waiting = new ArrayList<>();

  /** One, two or three signs. An opener is used up from its end, and a closer from its start. */
  private static final class Run {
    final char sign;
    final int length;
    boolean opens;
    boolean closes;
    int start;
    int end;

    Run(char sign, int start, int end) {
      this.sign = sign;
      this.length = end - start;
      this.start = start;
      this.end = end;
    }
  }

  /** Takes a phrase, and who gets the delimiters that pair up. */
  Emphasis(String text, Consumer<Piece> pieces) {
    this.text = text;
    this.pieces = pieces;
  }

  /** Takes the run that starts at an offset, and returns its end. */
  int add(int start) {
    char sign = text.charAt(start);
    int end = Spelling.afterRun(text, start);
    int before = start > 0 ? text.codePointBefore(start) : ' ';
    int after = end < text.length() ? text.codePointAt(end) : ' ';
    if (end - start <= BOTH) {
      Run run = new Run(sign, start, end);
      run.opens = !endsWord(end) && (sign == '*' || !Spelling.isOfWord(before));
      run.closes = before != ' ' && before != '\n' && (sign == '*' || !Spelling.isOfWord(after));
      waiting.add(run);
    }
    return end;
  }

  /** Returns the number of runs that wait, as a mark for {@link #pairFrom}. */
  int mark() {
    return waiting.size();
  }

  /** Pairs the runs since a mark among themselves. Those that find no partner are text. */
  void pairFrom(int mark) {
    pairAndDrop(waiting.subList(mark, waiting.size()), 1);
  }

  /** Returns whether a space follows, with at most a mark of punctuation before it. */
  private boolean endsWord(int at) {
    int next = at < text.length() && ".,:;".indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    return next == text.length() || Spelling.isSpace(text.charAt(next));
  }

  private void pairAndDrop(List<Run> runs, int turn) {
    if (runs.size() > 1 && turn <= MOST_TURNS) {
      Turn pairing = new Turn(turn);
      runs.forEach(pairing::take);
    }
    runs.clear();
  }

  /** One pass over some runs. */
  private final class Turn {
    private static final int NONE = -1;

    private final int number;
    private final List<Run> passed = new ArrayList<>();

    // The indexes of the openers among those. Three signs open both at once.
    private int em = NONE;
    private int strong = NONE;

    Turn(int number) {
      this.number = number;
    }

    void take(Run run) {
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
        em = isEm ? passed.size() : em;
        strong = isStrong ? passed.size() : strong;
      }
      passed.add(run);
    }

    private boolean closes(int opener, Run run) {
      return opener != NONE && run.closes && passed.get(opener).sign == run.sign;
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

    private void pair(int index, Run closer, int openType, int closeType, int signs) {
      Run opener = passed.get(index);
      pieces.accept(new Piece(openType, opener.end - signs, opener.end, ""));
      pieces.accept(new Piece(closeType, closer.start, closer.start + signs, ""));
      opener.end -= signs;
      closer.start += signs;
      pairAndDrop(passed.subList(index + 1, passed.size()), number + 1);
      opener.opens = false;
      opener.closes = false;
    }
  }
}
