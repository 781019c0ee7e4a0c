package dev.markup.lsp;

import dev.markup.lsp.feature.RefusedException;
import dev.markup.report.SystemErrors;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Does all the work on one thread, in the order of the messages. It checks the documents when no
 * message is waiting, so fast typing skips the checks between.
 */
final class Worker implements AutoCloseable {
  private static final long STACK_SIZE = 16 << 20;
  private static final long DISK_CHECK_MILLIS = 300;

  /** It gives memory back at a pause in the typing, or else after this many checks. */
  private static final int MAX_CHECKS_BETWEEN_COLLECTIONS = 50;

  private final BlockingQueue<Consumer<Session>> queue = new LinkedBlockingQueue<>();
  private volatile @Nullable Thread thread;
  private volatile boolean isClosed;
  private int checksSinceCollection;

  /** Finds the answer to a request. */
  interface Request<T> {
    @Nullable T answer(Session session) throws IOException;
  }

  void start(Session session) {
    Thread started = new Thread(null, () -> run(session), "markup-lsp", STACK_SIZE);
    started.setDaemon(true);
    started.start();
    thread = started;
  }

  boolean isStarted() {
    return thread != null;
  }

  /** The protocol has a notification dropped before the start and after the end. */
  void submit(Consumer<Session> notification) {
    if (isStarted() && !isClosed) {
      queue.add(notification);
    }
  }

  <T> CompletableFuture<T> ask(Request<T> request) {
    if (!isStarted() || isClosed) {
      return CompletableFuture.failedFuture(
          isClosed
              ? error(ResponseErrorCode.InvalidRequest, "the server is shut down")
              : error(ResponseErrorCode.ServerNotInitialized, "send initialize first"));
    }
    CompletableFuture<T> result = new CompletableFuture<>();
    queue.add(
        session -> {
          try {
            if (!result.isCancelled()) {
              result.complete(request.answer(session));
            }
          } catch (RefusedException e) {
            result.completeExceptionally(
                error(ResponseErrorCode.RequestFailed, String.valueOf(e.getMessage())));
          } catch (IOException | RuntimeException | VirtualMachineError e) {
            result.completeExceptionally(
                error(ResponseErrorCode.InternalError, SystemErrors.crash(e, "").message()));
          }
        });
    return result;
  }

  /** What is waiting is still done. */
  @Override
  public void close() {
    isClosed = true;
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  private void run(Session session) {
    while (!isClosed || !queue.isEmpty()) {
      try {
        Consumer<Session> next = queue.poll(DISK_CHECK_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) {
          next.accept(session);
        }
        if (queue.isEmpty() && !isClosed && session.update()) {
          checksSinceCollection++;
        }
        if (checksSinceCollection >= (next == null ? 1 : MAX_CHECKS_BETWEEN_COLLECTIONS)) {
          // The launcher's options suit one short run, and would keep hundreds of megabytes of
          // garbage.
          System.gc();
          checksSinceCollection = 0;
        }
      } catch (InterruptedException e) {
        return;
      } catch (IOException | RuntimeException | VirtualMachineError e) {
        Logger.getLogger(Worker.class.getName())
            .log(Level.SEVERE, "internal error; please report this", e);
      }
    }
  }
}
