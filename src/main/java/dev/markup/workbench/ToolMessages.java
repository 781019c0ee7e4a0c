package dev.markup.workbench;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.read.WholeText;
import java.util.function.Consumer;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;

/** Passes on what ANTLR's tool says of a grammar, in its own words, as diagnostics. */
record ToolMessages(WholeText text, Consumer<Diagnostic> listener) implements ANTLRToolListener {
  @Override
  public void info(String chatter) {
    // Only what the tool's own command line asks for, such as its version.
  }

  @Override
  public void error(ANTLRMessage message) {
    listener.accept(diagnostic(Code.BAD_GRAMMAR, message));
  }

  @Override
  public void warning(ANTLRMessage message) {
    listener.accept(diagnostic(Code.DOUBTFUL_GRAMMAR, message));
  }

  private Diagnostic diagnostic(Code code, ANTLRMessage message) {
    String words =
        message.getMessageTemplate(false).render().replace('\n', ' ').strip()
            + " (ANTLR "
            + code.severity().id()
            + " "
            + message.getErrorType().code
            + ")";
    return text.at(message.line, message.charPosition + 1).diagnostic(code, words, "");
  }
}
