package dev.markup.write.book.pdf;

import dev.markup.book.context.Capabilities;
import dev.markup.book.context.Capabilities.Feature;
import dev.markup.book.image.Image;
import dev.markup.book.model.Book;
import dev.markup.book.model.Note;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.write.WriteContext;
import dev.markup.write.book.Renderer;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Writes a book as a tagged PDF: it makes a tree of formatting objects, which FOP lays out. */
public final class PdfRenderer implements Renderer {
  private static final int MAX_RETRIES = 4;

  /** Held, since a logger that is collected forgets its level. */
  private static final List<java.util.logging.Logger> SILENCED =
      Stream.of("FOP", "org.apache.fop", "org.apache.fontbox", "org.apache.xmlgraphics")
          .map(java.util.logging.Logger::getLogger)
          .toList();

  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        "PDF",
        EnumSet.of(
            Feature.PAGES, Feature.FIXED_PAGES, Feature.DRAWN_FORMULAS, Feature.ANY_URL_SCHEME),
        EnumSet.of(Image.Kind.PNG, Image.Kind.JPEG, Image.Kind.SVG),
        Set.of());
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) throws IOException {
    // What matters of FOP's log comes as events too. A program that wants the log sets a level.
    SILENCED.stream()
        .filter(logger -> logger.getLevel() == null)
        .forEach(logger -> logger.setLevel(java.util.logging.Level.OFF));
    // Else FOP copies each image to a temporary file, and loses it if that disk is full.
    ImageIO.setUseCache(false);
    return OutputSet.of(layOut(book, context, reporter).finish(reporter));
  }

  /**
   * FOP misplaces a footnote, or fails, when it cannot share a page with its mark. Such a chapter
   * is laid out again with endnotes. The last attempt gives them to every chapter.
   */
  private static LayoutAttempt layOut(Book book, WriteContext context, Reporter reporter) {
    Map<Integer, Note> withFootnotes = new TreeMap<>();
    book.notes().forEach(note -> withFootnotes.putIfAbsent(note.anchor().chapter(), note));
    for (int attempt = 1; ; attempt++) {
      IntPredicate hasEndnotes = chapter -> !withFootnotes.containsKey(chapter);
      LayoutAttempt run = new LayoutAttempt(book, context, hasEndnotes);
      List<Integer> failed =
          withFootnotes.keySet().stream().filter(run.failedChapters()::contains).toList();
      if (failed.isEmpty()) {
        return run;
      }
      for (int chapter : attempt < MAX_RETRIES ? failed : List.copyOf(withFootnotes.keySet())) {
        Note first = Objects.requireNonNull(withFootnotes.remove(chapter));
        reporter.report(
            Diagnostic.of(
                Code.UNWRITABLE_ELEMENT,
                "not every note finds room on its page, so those of this chapter are at its end",
                "shorten the longest, or choose larger paper",
                book.symbols().at(first.anchor()).range()));
      }
    }
  }
}
