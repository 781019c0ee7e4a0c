package dev.markup.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spoils a small archive in each way that the audit must notice. */
class LicenseAuditTest {
  private static final String LIST = "licenses/README.txt";
  private static final String START = "Copyright Ann. Permission is hereby granted, free of charge";
  private static final String END = " other dealings in the Software.";

  private final Map<String, byte[]> files = new HashMap<>();

  @BeforeEach
  void shipOneJar() {
    put("lib/markup.jar", "");
    put("lib/markup.jar!dev/markup/Markup.class", "");
    put("lib/a.jar", "");
    put("lib/a.jar!a/License.class", "");
    put("licenses/a/LICENSE", START + " word".repeat(160) + END);
    put(LIST, "A\n  lib/a.jar  MIT\n");
    assertEquals(List.of(), LicenseAudit.problemsOf(files));
  }

  @ParameterizedTest
  @CsvSource({
    "lib/b.jar, is shipped but not listed",
    "lib/a.jar!fonts/B.ttf, is shipped but not listed",
    "share/B.woff2, is shipped but not listed",
    "lib/markup.jar!dev/markup/b.js, is shipped but not listed",
    "lib/a.jar!META-INF/notice.md, is not copied",
    "licenses/b/LICENSE, is for nothing that is shipped",
    "licenses/markup/LICENSE-b, is for nothing that is shipped"
  })
  void anAddedFileIsNamed(String file, String problem) {
    put(file, "");
    assertProblem(file + " " + problem);
  }

  @ParameterizedTest
  @CsvSource({
    "lib/b.jar  MIT, lib/b.jar is listed but not shipped",
    "lib/a.jar  Zlib, lib/a.jar lacks the whole text of Zlib",
    "lib/a.jar  Mine, Mine is unknown",
    "lib/a.jar  LGPL-3.0, lib/a.jar has LGPL-3.0 without",
    "lib/a.jar!*  MIT, lib/a.jar!* is not a jar",
    "lib/a.jar!*  MIT  a/OTHER, lib/a.jar!* lacks the whole text of MIT in licenses/a/OTHER"
  })
  void aWrongLineIsNamed(String line, String problem) {
    put(LIST, "  lib/a.jar  MIT\n  " + line);
    assertProblem(problem);
  }

  @Test
  void anAbridgedTextIsNotEnough() {
    put("licenses/a/LICENSE", START + END);
    assertProblem("lib/a.jar lacks the whole text of MIT in licenses/a/");
  }

  private void assertProblem(String start) {
    List<String> problems = LicenseAudit.problemsOf(files);
    assertTrue(problems.stream().anyMatch(line -> line.startsWith(start)), problems.toString());
  }

  private void put(String file, String text) {
    files.put(file, text.getBytes(UTF_8));
  }
}
