package dev.markup.dist;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** Runs on the archive that the build has just made. */
class LicensesIT {
  @Test
  void allThatIsShippedHasItsLicence() throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    unzip(Files.readAllBytes(Path.of(System.getProperty("archive"))))
        .forEach((path, content) -> files.put(path.substring(path.indexOf('/') + 1), content));
    for (String jar : files.keySet().stream().filter(path -> path.endsWith(".jar")).toList()) {
      unzip(files.get(jar)).forEach((path, content) -> files.put(jar + "!" + path, content));
    }
    List<String> problems = LicenseAudit.problemsOf(files);
    assertTrue(problems.isEmpty(), "\n" + String.join("\n", problems) + "\n");
  }

  private static Map<String, byte[]> unzip(byte[] zip) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    return files;
  }
}
