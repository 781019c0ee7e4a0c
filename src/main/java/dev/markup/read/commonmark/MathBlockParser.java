package dev.markup.read.commonmark;

import java.util.StringJoiner;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.AbstractBlockParserFactory;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** Reads the lines from a line {@code $$} to one that ends with that. None of them is Markdown. */
final class MathBlockParser extends AbstractBlockParser {
  private static final String MARK = "$$";
  private static final int CODE_INDENT = 4;

  private final Display display = new Display();
  private boolean hasStarted;

  /** A displayed formula. */
  static final class Display extends CustomBlock {
    final StringJoiner tex = new StringJoiner("\n");
    boolean isClosed;
  }

  static final class Factory extends AbstractBlockParserFactory {
    @Override
    public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
      CharSequence line = state.getLine().getContent();
      int start = state.getNextNonSpaceIndex();
      boolean opens =
          state.getIndent() < CODE_INDENT
              && start < line.length()
              && line.charAt(start) == '$'
              && line.subSequence(start, line.length()).toString().strip().equals(MARK)
              // Otherwise it closes a formula that starts in the paragraph above.
              && matched.getParagraphLines().getContent().split("\\$\\$", -1).length % 2 == 1;
      return opens
          ? BlockStart.of(new MathBlockParser()).atIndex(line.length())
          : BlockStart.none();
    }
  }

  @Override
  public Block getBlock() {
    return display;
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    return display.isClosed ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
  }

  @Override
  public void addLine(SourceLine line) {
    String text = line.getContent().toString().stripTrailing();
    display.isClosed = text.endsWith(MARK);
    String tex = display.isClosed ? text.substring(0, text.length() - MARK.length()) : text;
    if (hasStarted && !(display.isClosed && tex.isBlank())) {
      display.tex.add(tex.stripTrailing());
    }
    hasStarted = true;
  }
}
