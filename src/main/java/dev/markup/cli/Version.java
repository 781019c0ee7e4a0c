package dev.markup.cli;

import dev.markup.source.Resources;
import java.util.Objects;

/** The version that the build wrote beside this class. */
final class Version {
  private Version() {}

  static String current() {
    return Objects.requireNonNull(
        Resources.properties(Version.class, "version.properties").getProperty("version"),
        "version");
  }
}
