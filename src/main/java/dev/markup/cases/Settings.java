package dev.markup.cases;

import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import java.nio.file.Path;
import java.util.Optional;

/**
 * How a case is run.
 *
 * @param newTreeFormat the format for an expected tree that has yet to be made
 * @param isStrict whether warnings count as errors
 * @param ignoresLayout whether white space beside XML's tags is ignored, outside {@code pre}
 */
public record Settings(
    ReadOptions reading,
    WriteOptions writing,
    Optional<InputFormat> from,
    String newTreeFormat,
    boolean isStrict,
    boolean ignoresLayout) {

  /** Returns what can be set for many cases at once. */
  public static Settings of(ReadOptions reading, boolean isStrict, boolean ignoresLayout) {
    return new Settings(
        reading,
        WriteOptions.defaults(),
        Optional.empty(),
        Case.TREES.get(0),
        isStrict,
        ignoresLayout);
  }

  Settings withDefaultRoot(Path folder) {
    ReadOptions rooted = reading.withRoot(reading.root().orElse(folder));
    return new Settings(rooted, writing, from, newTreeFormat, isStrict, ignoresLayout);
  }
}
