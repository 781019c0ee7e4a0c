package dev.markup.dialect;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.read.WholeText;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;

/** Converts the messages of ANTLR's tool to diagnostics, keeping their wording. */
record AntlrDiagnostics(WholeText text, Set<String> knownTokens, Consumer<Diagnostic> listener)
    implements ANTLRToolListener {
  @Override
  public void info(String message) {
    // Only sent for options of ANTLR's own command line, such as printing its version.
  }

  @Override
  public void error(ANTLRMessage message) {
    listener.accept(diagnostic(Code.BAD_GRAMMAR, message));
  }

  @Override
  public void warning(ANTLRMessage message) {
    switch (message.getErrorType()) {
      // The built-in tokens are defined beforehand, so that they keep their types.
      case TOKEN_NAME_REASSIGNMENT -> {
        if (!knownTokens.contains(String.valueOf(message.getArgs()[0]))) {
          listener.accept(diagnostic(Code.DOUBTFUL_GRAMMAR, message));
        }
      }
      // SpellingCheck finds these, and knows about options and pairs.
      case TOKEN_UNREACHABLE -> {}
      case EPSILON_TOKEN -> listener.accept(diagnostic(Code.BAD_GRAMMAR, message));
      default -> listener.accept(diagnostic(Code.DOUBTFUL_GRAMMAR, message));
    }
  }

  private Diagnostic diagnostic(Code code, ANTLRMessage message) {
    String rendered =
        message.getMessageTemplate(false).render().replace('\n', ' ').strip()
            + " (ANTLR "
            + message.getErrorType().severity.getText()
            + " "
            + message.getErrorType().code
            + ")";
    return text.at(message.line, message.charPosition + 1).diagnostic(code, rendered, "");
  }
}
