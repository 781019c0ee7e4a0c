package dev.markup.read.markup;

import dev.markup.read.SourceToken;
import dev.markup.source.Passage;
import dev.markup.source.Source;
import dev.markup.tree.Text;
import java.util.List;

/** From tokens as they were typed to the strings that they stand for. */
final class Spelling {
  private static final String TAB_AS_SPACES = " ".repeat(Syntax.TAB_WIDTH);

  private Spelling() {}

  /** Returns the name in {@code \name} and its opening bracket. */
  static String tagName(Passage opener) {
    return opener.first().subSequence(opener.start() + 1, opener.end() - 1);
  }

  /** Returns the name in {@code ## name}. */
  static String sectionName(Passage opener) {
    return opener.without(Syntax.SECTION_MARK.length(), 0).text().strip();
  }

  /** Returns text with one space for each line break and the white space around it. */
  static String prose(Passage passage) {
    if (passage.first().number() == passage.last().number()) {
      return expandTabs(passage.first().subSequence(passage.start(), passage.end()));
    }
    char[] chars = passage.toCharArray();
    int length = 0;
    int next = 0;
    while (next < chars.length) {
      char c = chars[next++];
      if (c <= '\r' && isLineEnd(c)) {
        while (length > 0 && Syntax.isTrailingSpace(chars[length - 1])) {
          length--;
        }
        while (next < chars.length && isBetweenLines(chars[next], chars[next - 1])) {
          next++;
        }
        c = ' ';
      }
      chars[length++] = c;
    }
    return expandTabs(new String(chars, 0, length));
  }

  /** Returns verbatim lines as one text. Their line numbers tell how many blank lines part them. */
  static Text verbatim(List<SourceToken> lines) {
    StringBuilder text = new StringBuilder();
    Passage whole = lines.get(0).passage();
    for (SourceToken line : lines) {
      text.append("\n".repeat((int) (line.passage().last().number() - whole.last().number())));
      text.append(" ".repeat(line.padding())).append(prose(line.passage()));
      whole = whole.through(line.passage());
    }
    return new Text(text.toString(), whole.range());
  }

  private static boolean isBetweenLines(char c, char before) {
    return isLineEnd(c) || Syntax.isSpace(c) || (c == Source.BYTE_ORDER_MARK && isLineEnd(before));
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static String expandTabs(String text) {
    return text.indexOf('\t') < 0 ? text : text.replace("\t", TAB_AS_SPACES);
  }
}
