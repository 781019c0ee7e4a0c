package dev.markup.write.book.pdf;

import dev.markup.book.model.Book;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.TocEntry;
import dev.markup.book.script.ResultCache;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.layout.Page;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import dev.markup.write.WriteContext;
import dev.markup.write.book.pdf.fop.FoDocument;
import dev.markup.write.book.pdf.fop.FopResources;
import dev.markup.write.book.pdf.fop.FopSetup;
import dev.markup.write.book.pdf.fop.Layout;
import dev.markup.write.book.pdf.fop.LayoutEngine;
import dev.markup.write.book.pdf.fop.LayoutResult;
import dev.markup.write.book.pdf.fop.Outline;
import dev.markup.write.book.pdf.fop.PdfWriter;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.fop.render.intermediate.IFException;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at laying out and writing a book. Its diagnostics are held back, since it may be
 * thrown away.
 */
final class LayoutAttempt implements Reporter {
  /**
   * Below so many characters of formatting objects, threads and a cache cost more than they save.
   */
  private static final int MIN_PARALLEL_SIZE = 50_000;

  /** Two or three are enough, unless the width of a number keeps moving its own target. */
  private static final int MAX_PASSES = 6;

  private final Page page;
  private final WriteContext context;
  private final FoBook objects;
  private final List<PageSequence> sequences;
  private final List<FoDocument> documents = new ArrayList<>();
  private final List<Supplier<LayoutResult>> layouts = new ArrayList<>();
  private final List<Consumer<Reporter>> reports = new ArrayList<>();
  private final Set<Integer> failedChapters = new HashSet<>();
  private byte[] pdf = new byte[0];
  private @Nullable RuntimeException crash;

  /** {@code hasEndnotes} tells by its index whether a chapter has its notes at its end. */
  LayoutAttempt(Book book, WriteContext context, IntPredicate hasEndnotes) {
    this.page = new Page(book);
    this.context = context;
    FopResources files = new FopResources();
    Typefaces typefaces = new Typefaces(book, context.workspace(), this);
    Fonts fonts = new Fonts(typefaces, this);
    var patterns =
        new HyphenationPatterns(
            book.options().design().hyphenation(), context.workspace(), files, this);
    objects = new FoBook(book, fonts, files, patterns, this);
    sequences = objects.print(hasEndnotes);
    FopSetup fop =
        new FopSetup(
            typefaces.configuration(files),
            files,
            book.describesImages() && typefaces.mapsAllText(),
            fonts.needsShaping());
    patterns.languages().forEach(fop::addHyphenation);
    try {
      PdfWriter writer =
          new PdfWriter(
              fop,
              book,
              new Dimension(thousandths(page.width()), thousandths(page.height())),
              this);
      try (LayoutEngine engine =
          fonts.needsShaping() || isShort()
              ? LayoutEngine.serial(fop, writer)
              : LayoutEngine.parallel(
                  fop, new ResultCache(book.options().cache(), context.workspace()))) {
        for (PageSequence sequence : sequences) {
          documents.add(sequence.body());
          layouts.add(engine.start(sequence.body()));
        }
        resolveCitations(engine);
        write(writer, engine);
      }
      pdf = crash == null ? writer.finish(bookmarks(book.outline())) : pdf;
    } catch (IFException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the indexes of the chapters in which a page overflowed, or FOP failed. */
  Set<Integer> failedChapters() {
    return failedChapters;
  }

  /** Delivers the diagnostics, and returns the file. */
  byte[] finish(Reporter reporter) {
    if (crash != null) {
      throw crash;
    }
    reports.forEach(report -> report.accept(reporter));
    return pdf;
  }

  @Override
  public void report(Diagnostic diagnostic) {
    reports.add(reporter -> reporter.report(diagnostic));
  }

  @Override
  public void reportCharacter(Diagnostic diagnostic, char character) {
    reports.add(reporter -> reporter.reportCharacter(diagnostic, character));
  }

  /** Lays out each sequence that cites a page again, until the numbers in it are right. */
  private void resolveCitations(LayoutEngine engine) {
    boolean hasChanged = sequences.stream().anyMatch(sequence -> sequence.citing().isPresent());
    for (int pass = 1; hasChanged; pass++) {
      PageCitations citations = citations();
      hasChanged = false;
      for (int i = 0; i < sequences.size(); i++) {
        FoDocument filled =
            sequences
                .get(i)
                .citing()
                .map(citations::fill)
                .map(FoDocument::ofBody)
                .orElse(documents.get(i));
        if (!documents.set(i, filled).content().equals(filled.content())) {
          layouts.set(i, engine.start(filled));
          hasChanged = true;
        }
      }
      if (hasChanged && pass == MAX_PASSES) {
        report(
            Diagnostic.of(
                Code.UNNUMBERED_TARGET,
                "the page numbers do not settle, so a reference may be off by a page",
                "add or remove a few words in a chapter that refers to pages",
                Range.NONE));
        return;
      }
    }
  }

  private PageCitations citations() {
    Pagination pagination = new Pagination(page.isTwoSided());
    PageCitations citations = new PageCitations();
    for (int i = 0; i < sequences.size(); i++) {
      context.progress().accept("laying out, " + (i + 1) + " of " + sequences.size());
      Layout layout = layouts.get(i).get().layout();
      citations.add(
          layout.placesIn(documents.get(i)),
          pagination.add(sequences.get(i).numbering(), layout.pages().size()));
    }
    return citations;
  }

  /** Writes each sequence as soon as it is laid out. */
  private void write(PdfWriter writer, LayoutEngine engine) throws IFException {
    Pagination pagination = new Pagination(page.isTwoSided());
    for (int i = 0; i < sequences.size(); i++) {
      PageSequence sequence = sequences.get(i);
      LayoutResult body = layouts.get(i).get();
      Pagination.Placement placement =
          pagination.add(sequence.numbering(), body.layout().pages().size());
      collect(body, sequence, placement);
      Optional<LayoutResult> margins =
          crash != null || sequence.margins().isEmpty()
              ? Optional.empty()
              : Optional.of(engine.layOut(objects.marginsOf(sequence, placement, body.layout())));
      margins.ifPresent(result -> collect(result, sequence, placement));
      if (crash == null) {
        if (placement.blankBefore().isPresent()) {
          writer.addBlankPage(placement.blankBefore().get());
        }
        writer.add(
            documents.get(i),
            body.layout(),
            margins.map(LayoutResult::layout),
            IntStream.range(0, body.layout().pages().size())
                .mapToObj(index -> slotOf(index, placement))
                .toList());
        context.progress().accept("page " + writer.pageCount());
      }
    }
  }

  /** Every body is laid out as a right-hand page. */
  private PdfWriter.Slot slotOf(int index, Pagination.Placement placement) {
    boolean isLeft = page.isTwoSided() && (placement.firstNumber() + index) % 2 == 0;
    return new PdfWriter.Slot(
        placement.labelOf(index),
        isLeft ? thousandths(page.outerMargin()) - thousandths(page.innerMargin()) : 0);
  }

  private void collect(LayoutResult result, PageSequence sequence, Pagination.Placement placement) {
    result.diagnostics().forEach(this::report);
    for (LayoutResult.Overflow overflow : result.overflows()) {
      report(
          Diagnostic.of(
              Code.PAGE_OVERFLOW,
              "this runs off the foot of page " + placement.labelOf(overflow.page()),
              "break it up, or choose larger paper",
              overflow.range()));
    }
    if (result.hasFailed()) {
      failedChapters.add(sequence.chapter());
    }
    crash = crash == null ? result.crash() : crash;
  }

  private static List<Outline> bookmarks(List<TocEntry> entries) {
    return entries.stream()
        .map(
            entry ->
                new Outline(
                    PlainText.of(entry.line()),
                    FoBuilder.idOf(entry.anchor()),
                    bookmarks(entry.children())))
        .toList();
  }

  private static int thousandths(double points) {
    return (int) Math.round(points * 1000);
  }

  private boolean isShort() {
    return sequences.stream().mapToLong(one -> one.body().content().length()).sum()
        < MIN_PARALLEL_SIZE;
  }
}
