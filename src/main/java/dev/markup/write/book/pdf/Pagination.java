package dev.markup.write.book.pdf;

import java.util.Optional;
import org.apache.fop.fo.Constants;
import org.apache.fop.fo.pagination.PageNumberGenerator;

/** Numbers the pages of one sequence after another. */
final class Pagination {
  private static final PageNumberGenerator ROMAN =
      new PageNumberGenerator("i", 0, 0, Constants.EN_AUTO, null, null, null);

  private final boolean isTwoSided;
  private int count;
  private int nextNumber = 1;
  private boolean isRoman;

  /**
   * The pages of a sequence.
   *
   * @param firstIndex of its first page in the whole book
   * @param blankBefore the label of a blank page that makes it start on the right
   */
  record Placement(int firstIndex, int firstNumber, boolean isRoman, Optional<String> blankBefore) {
    String labelOf(int page) {
      return label(firstNumber + page, isRoman);
    }
  }

  Pagination(boolean isTwoSided) {
    this.isTwoSided = isTwoSided;
  }

  Placement add(PageSequence.Numbering numbering, int pages) {
    Optional<String> blank = Optional.empty();
    if (isTwoSided && numbering.start() != PageSequence.Start.NEXT && nextNumber % 2 == 0) {
      blank = Optional.of(label(nextNumber++, isRoman));
      count++;
    }
    Placement placement =
        new Placement(
            count,
            numbering.start() == PageSequence.Start.ONE ? 1 : nextNumber,
            numbering.isRoman(),
            blank);
    count += pages;
    nextNumber = placement.firstNumber + pages;
    isRoman = numbering.isRoman();
    return placement;
  }

  private static String label(int number, boolean isRoman) {
    return isRoman ? ROMAN.makeFormattedPageNumber(number) : Integer.toString(number);
  }
}
