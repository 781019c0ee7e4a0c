package dev.markup.book.script;

import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/**
 * A JavaScript scope with no access to Java, whose calls end after a number of steps. Only one
 * thread may use it at a time.
 */
public final class Sandbox {
  private static final int MAX_CALL_DEPTH = 1000;
  private static final int STEPS_BETWEEN_CHECKS = 10_000;

  private final Interpreter interpreter = new Interpreter();
  private final Scriptable scope = interpreter.call(context -> context.initSafeStandardObjects());

  /** Runs a script of our own or of a library, with no limit. */
  public void load(String name, String script) {
    interpreter.stepsLeft = Long.MAX_VALUE;
    interpreter.call(context -> context.evaluateString(scope, script, name, 1, null));
  }

  /**
   * Calls a global function that returns a list of strings. The limit counts steps and not time, so
   * that the result is the same on every machine.
   *
   * @return nothing if the call takes too many steps, nests too deeply or fails
   */
  public Optional<List<String>> call(long maxSteps, String function, Object... arguments) {
    interpreter.stepsLeft = maxSteps;
    try {
      List<?> result =
          (List<?>)
              interpreter.<Object>call(
                  context -> ScriptableObject.callMethod(context, scope, function, arguments));
      return Optional.of(result.stream().map(String::valueOf).toList());
    } catch (OutOfSteps | StackOverflowError | RhinoException e) {
      return Optional.empty();
    }
  }

  /** A script can catch any exception, but no error. */
  private static final class OutOfSteps extends Error {
    private static final long serialVersionUID = 1L;
  }

  private static final class Interpreter extends ContextFactory {
    private long stepsLeft;

    @Override
    protected Context makeContext() {
      Context context = super.makeContext();
      context.setLanguageVersion(Context.VERSION_ES6);
      context.setInterpretedMode(true);
      context.setClassShutter(className -> false);
      context.setMaximumInterpreterStackDepth(MAX_CALL_DEPTH);
      context.setInstructionObserverThreshold(STEPS_BETWEEN_CHECKS);
      return context;
    }

    @Override
    protected void observeInstructionCount(Context context, int steps) {
      stepsLeft -= steps;
      if (stepsLeft < 0) {
        throw new OutOfSteps();
      }
    }
  }
}
