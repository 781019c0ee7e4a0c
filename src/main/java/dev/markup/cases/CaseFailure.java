package dev.markup.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One way in which a case is not as expected.
 *
 * @param report lines for a person, the first with a place that editors can jump to
 * @param updates the changes that would make today's result the expected one; none if none can
 */
public record CaseFailure(List<String> report, List<Update> updates) {
  /**
   * A change to an expected file.
   *
   * @param content what the file is to hold, or nothing if it is to be removed
   */
  public record Update(Path file, Optional<String> content) {
    static Update writing(Path file, String content) {
      return new Update(file, Optional.of(content));
    }
  }

  static CaseFailure beyondUpdates(String report) {
    return new CaseFailure(List.of(report), List.of());
  }
}
