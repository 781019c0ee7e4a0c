package dev.markup.read;

import dev.markup.tree.Node;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Says what one language's tokens mean. {@link TreeVisitor} makes the elements that the grammar
 * names, and calls this for all that is more than that. A builder knows no rule by name, so it
 * works with any edit of the grammar.
 */
public abstract class TreeBuilder {
  /** The last token that has been visited, BLANK aside. */
  @Nullable SourceToken previous;

  /** Gives the innermost element what a token means. Punctuation means nothing. */
  protected abstract void addToken(SourceToken token, OpenElement element);

  /** Returns the nodes for a complete element. */
  protected List<Node> finish(OpenElement element) {
    return element.build();
  }

  /** Adds what a rejected token stands for that is not in its text, such as an included file. */
  protected void addRejected(SourceToken token, OpenElement element) {}

  /** Returns the type of the token before the one that is being added. */
  protected final int previousType() {
    return previous == null ? Token.INVALID_TYPE : previous.getType();
  }

  /** Adds a line of verbatim text, after a line end if it follows another. */
  protected final void addLine(String text, SourceToken line, OpenElement element) {
    if (previous != null && previous.getType() == line.getType()) {
      element.addText(
          lineEnds(previous, line).concat(text), previous.sourceSpan().through(line.sourceSpan()));
    } else {
      element.addText(text, line.sourceSpan());
    }
  }

  /** Returns what comes between two lines of verbatim text. */
  protected String lineEnds(SourceToken above, SourceToken below) {
    return "\n";
  }
}
