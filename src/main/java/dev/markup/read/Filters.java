package dev.markup.read;

import dev.markup.extension.Filter;
import dev.markup.report.Reporter;
import dev.markup.report.StoppedException;
import dev.markup.report.SystemErrors;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Runs a program's filters on a tree. */
public final class Filters {
  private Filters() {}

  /**
   * Returns what the last filter gives.
   *
   * @throws StoppedException if one fails
   */
  public static Element apply(List<Filter> filters, Element tree, Reporter reporter) {
    Element result = tree;
    for (Filter filter : filters) {
      try {
        result =
            InheritedRanges.fill(
                Objects.requireNonNull(filter.apply(result, reporter::report), "it returned null"),
                tree.range());
      } catch (StoppedException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw new StoppedException(SystemErrors.extensionFailed("a filter", e, Range.NONE));
      }
    }
    return result;
  }
}
