package dev.markup.book.script;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextAction;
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

  /**
   * Rhino recurses on the long patterns of some languages, and no result may depend on the caller's
   * stack.
   */
  private static final long STACK_SIZE = 64 << 20;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "markup-scripts", STACK_SIZE);
            thread.setDaemon(true);
            return thread;
          });

  private final Interpreter interpreter = new Interpreter();
  private final Scriptable scope = interpreter.call(context -> context.initSafeStandardObjects());

  /** Runs a script of our own or of a library, with no limit. */
  public void load(String name, String script) {
    run(Long.MAX_VALUE, context -> context.evaluateString(scope, script, name, 1, null));
  }

  /**
   * Calls a global function that returns a list of strings. The limit counts steps and not time, so
   * that the result is the same on every machine.
   *
   * @return nothing if the call takes too many steps, nests too deeply or fails
   */
  public Optional<List<String>> call(long maxSteps, String function, Object... arguments) {
    return run(
        maxSteps,
        context -> {
          try {
            List<?> result =
                (List<?>) ScriptableObject.callMethod(context, scope, function, arguments);
            return Optional.of(result.stream().map(String::valueOf).toList());
          } catch (OutOfSteps | StackOverflowError | RhinoException e) {
            return Optional.empty();
          }
        });
  }

  private <T> T run(long maxSteps, ContextAction<T> action) {
    interpreter.stepsLeft = maxSteps;
    return CompletableFuture.supplyAsync(() -> interpreter.call(action), THREADS).join();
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
