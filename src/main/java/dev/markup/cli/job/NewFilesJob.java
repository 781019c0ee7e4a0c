package dev.markup.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cli.files.Output;
import dev.markup.report.SystemErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/**
 * Writes some files and lists them. If any of them is there already, it writes none.
 *
 * @param acceptsCopies whether a file may be there if it has the same content
 */
public record NewFilesJob(Map<Path, String> files, boolean acceptsCopies) implements Job {
  @Override
  public void run(JobContext context) {
    files.forEach((file, text) -> check(file, text, context));
    if (context.status() == ExitStatus.SUCCESS
        && files.entrySet().stream()
            .allMatch(
                file ->
                    context.write(
                        new Output(file.getKey().toString(), file.getKey(), true),
                        file.getValue().getBytes(UTF_8)))) {
      context.print(files.keySet().stream().map(Path::toString).toList());
    }
  }

  private void check(Path file, String text, JobContext context) {
    try {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          && !(acceptsCopies && Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8)))) {
        String reason =
            acceptsCopies
                ? "it is there, and differs from the built-in one"
                : "it is there already, so nothing is written";
        context.fail(SystemErrors.cannotWrite(file.toString(), new IOException(reason)));
      }
    } catch (IOException e) {
      context.fail(SystemErrors.cannotReadUnder(file, e));
    }
  }
}
