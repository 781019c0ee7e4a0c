package dev.markup.write.book.pdf.fop;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.text.Whitespace;
import dev.markup.tree.Range;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.fop.events.Event;
import org.apache.fop.events.EventFormatter;
import org.apache.fop.events.EventListener;
import org.xml.sax.Locator;

/** Turns what FOP would only log into diagnostics. */
final class FopEvents implements EventListener {
  private final IntFunction<Range> ofLine;
  private final Supplier<Range> fallback;
  private final FopResources files;
  private final Reporter reporter;

  private final Set<Diagnostic> reported = new HashSet<>();

  /** The fallback gives the place of an event that names neither a line nor a file. */
  FopEvents(
      FopResources files, IntFunction<Range> ofLine, Supplier<Range> fallback, Reporter reporter) {
    this.files = files;
    this.ofLine = ofLine;
    this.fallback = fallback;
    this.reporter = reporter;
  }

  @Override
  public void processEvent(Event event) {
    switch (event.getEventKey()) {
      case "lineOverflows", "objectTooWide", "viewportIPDOverflow" ->
          report(
              Code.PAGE_OVERFLOW,
              "this runs into the margin",
              "break it up, or choose larger paper",
              event);
      case "imageError",
          "imageNotFound",
          "imageIOError",
          "imageWritingError",
          "svgNotBuilt",
          "svgRenderingError",
          "foreignXMLProcessingError",
          "error" ->
          report(
              Code.BAD_IMAGE,
              "an image cannot be drawn: "
                  + Whitespace.single(EventFormatter.format(event, Locale.ENGLISH)),
              "save it as PNG",
              event);
      case "glyphNotAvailable" ->
          report(
              Code.MISSING_GLYPH,
              "a font lacks "
                  + Messages.quoted(String.valueOf(event.getParam("ch")))
                  + ", which is printed as #",
              "if it is in an SVG, turn its text into paths",
              event);
      default -> {
        // The rest is about the formatting objects, which a writer cannot change.
      }
    }
  }

  private void report(Code code, String message, String fix, Event event) {
    Range range =
        event.getParam("loc") instanceof Locator place
            ? ofLine.apply(place.getLineNumber())
            : files.useOf(String.valueOf(event.getParam("uri"))).orElseGet(fallback);
    Diagnostic diagnostic = Diagnostic.of(code, message, fix, range);
    if (reported.add(diagnostic)) {
      reporter.report(diagnostic);
    }
  }
}
