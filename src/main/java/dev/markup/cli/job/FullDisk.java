package dev.markup.cli.job;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Messages;
import dev.markup.report.SystemErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts the outputs that found no room, so that a run reports them in one error. */
final class FullDisk {
  // Java gives only the system's message. These are those of Linux, macOS and Windows.
  private static final Set<String> REASONS =
      Set.of(
          "no space left on device",
          "disk quota exceeded",
          "disc quota exceeded",
          "file too large",
          "there is not enough space on the disk");

  private @Nullable Failure first;
  private int count;

  private record Failure(String file, IOException cause) {}

  /** Returns whether a write failed for lack of room. */
  static boolean explains(IOException failure) {
    String reason = Messages.reason(failure, "");
    return REASONS.contains(reason) || localizedReason().equals(Optional.of(reason));
  }

  /** Returns the message in the user's language, from the device that is always full. */
  private static Optional<String> localizedReason() {
    Path device = Path.of("/dev/full");
    try {
      if (Files.isWritable(device)) {
        Files.write(device, new byte[1], StandardOpenOption.WRITE);
      }
      return Optional.empty();
    } catch (IOException full) {
      return Optional.of(Messages.reason(full, ""));
    }
  }

  void add(String file, IOException cause) {
    if (count++ == 0) {
      first = new Failure(file, cause);
    }
  }

  void addAll(FullDisk later) {
    if (first == null) {
      first = later.first;
    }
    count += later.count;
  }

  Optional<Diagnostic> error() {
    return Optional.ofNullable(first)
        .map(failure -> SystemErrors.cannotWrite(failure.file, count - 1, failure.cause));
  }
}
