package dev.markup.cli.help;

import dev.markup.io.Resources;
import java.util.Objects;

/** The version that the build wrote beside this class. */
public final class Version {
  private Version() {}

  public static String current() {
    return Objects.requireNonNull(
        Resources.properties(Version.class, "version.properties").getProperty("version"),
        "version");
  }
}
