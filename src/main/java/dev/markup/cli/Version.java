package dev.markup.cli;

import dev.markup.io.Resources;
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
