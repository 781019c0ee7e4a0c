package dev.markup.cases;

import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;

/**
 * How one case is run.
 *
 * @param newTreeFormat the format for an expected tree that has yet to be made
 * @param isStrict whether warnings count as errors
 */
public record Settings(
    InputFormat format,
    ReadOptions reading,
    WriteOptions writing,
    String newTreeFormat,
    boolean isStrict) {

  static Settings of(InputFormat format, ReadOptions reading) {
    return new Settings(format, reading, WriteOptions.defaults(), Case.TREES.get(0), false);
  }
}
