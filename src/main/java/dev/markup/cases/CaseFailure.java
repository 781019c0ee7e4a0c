package dev.markup.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One mismatch between a case's actual and expected results.
 *
 * @param report the lines to print; the first starts with a location that editors can jump to
 * @param updates the changes that would make the actual result the expected one; empty if that is
 *     not possible
 */
public record CaseFailure(List<String> report, List<Update> updates, Optional<Sides> sides) {
  /** The expected and the actual result as whole texts, for a diff view. */
  public record Sides(String expected, String actual) {}

  public CaseFailure(List<String> report, List<Update> updates) {
    this(report, updates, Optional.empty());
  }

  /**
   * A change to an expected file.
   *
   * @param content the new content, or empty to delete the file
   */
  public record Update(Path file, Optional<String> content) {
    static Update writing(Path file, String content) {
      return new Update(file, Optional.of(content));
    }
  }

  static CaseFailure notUpdatable(String report) {
    return new CaseFailure(List.of(report), List.of());
  }
}
