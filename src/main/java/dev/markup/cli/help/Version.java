package dev.markup.cli.help;

import dev.markup.io.Resources;
import java.util.Objects;

/** The program's version, from a resource that the build fills in. */
public final class Version {
  private Version() {}

  public static String current() {
    return Objects.requireNonNull(
        Resources.properties(Version.class, "version.properties").getProperty("version"),
        "version");
  }
}
