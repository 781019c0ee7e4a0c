package dev.markup.write.book.pdf.fop;

import dev.markup.book.script.ResultCache;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Range;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.apache.fop.apps.FOPException;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.apps.MimeConstants;
import org.apache.fop.area.AreaTreeHandler;
import org.apache.fop.area.PageViewport;
import org.apache.fop.fonts.FontInfo;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Lays out page sequences, each by itself: from a cache, or else on one of several threads. */
public final class LayoutEngine implements AutoCloseable {
  /** Another build may record otherwise, or have other patterns. */
  private static final String BUILD = "layout " + checksumOfJar();

  /** FOP recurses many times for each level of nesting. */
  private static final long STACK_SIZE = 64 << 20;

  /** Each thread loads the fonts again, and all feed one that writes. */
  private static final int MAX_THREADS = 6;

  private final FopSetup fop;
  private final @Nullable ResultCache cache;
  private final @Nullable ExecutorService threads;
  private final Queue<FontInfo> idleFonts = new ConcurrentLinkedQueue<>();

  private LayoutEngine(
      FopSetup fop, @Nullable ResultCache cache, @Nullable ExecutorService threads) {
    this.fop = fop;
    this.cache = cache;
    this.threads = threads;
  }

  public static LayoutEngine parallel(FopSetup fop, ResultCache cache) {
    return new LayoutEngine(
        fop,
        cache,
        Executors.newFixedThreadPool(
            Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()),
            work -> {
              Thread thread = new Thread(null, work, "markup-layout", STACK_SIZE);
              thread.setDaemon(true);
              return thread;
            }));
  }

  /**
   * Returns an engine that works on the caller's thread, with the PDF's own fonts. Those are then
   * loaded only once, and know the glyphs that shaping has added to them, which no other copy and
   * no later run would.
   */
  public static LayoutEngine serial(FopSetup fop, PdfWriter pdf) {
    LayoutEngine engine = new LayoutEngine(fop, null, null);
    engine.idleFonts.add(pdf.fonts());
    return engine;
  }

  /** Starts a layout, and returns a way to wait for it. */
  public Supplier<LayoutResult> start(FoDocument document) {
    CompletableFuture<LayoutResult> result =
        threads == null
            ? CompletableFuture.completedFuture(layOut(document))
            : CompletableFuture.supplyAsync(() -> layOut(document), threads);
    return () -> {
      try {
        return result.join();
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e;
      }
    };
  }

  /** Lays out on the caller's thread. */
  public LayoutResult layOut(FoDocument document) {
    List<String> key = List.of(BUILD, fop.identity(), document.content());
    Optional<List<String>> known = cache == null ? Optional.empty() : cache.find(key);
    if (known.isPresent()) {
      return new LayoutResult(Layout.decode(known.get()), List.of(), List.of(), null);
    }
    FontInfo fonts = Objects.requireNonNullElseGet(idleFonts.poll(), fop::newFonts);
    LayoutResult result = runFop(document, fonts);
    idleFonts.add(fonts);
    // Diagnostics have places in the source, which are no part of the key.
    if (cache != null && result.diagnostics().isEmpty() && !result.hasFailed()) {
      cache.put(key, result.layout().encode());
    }
    return result;
  }

  @Override
  public void close() {
    if (threads != null) {
      threads.shutdownNow();
    }
    if (cache != null) {
      cache.close();
    }
  }

  private LayoutResult runFop(FoDocument document, FontInfo fonts) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    StructureRecording structure = new StructureRecording();
    FOUserAgent agent = fop.newAgent();
    agent.setAccessibility(!document.isMargins());
    agent.setStructureTreeEventHandler(structure);
    agent
        .getEventBroadcaster()
        .addEventListener(
            new FopEvents(fop.files(), document::rangeAt, () -> Range.NONE, diagnostics::add));
    PageRenderer renderer = new PageRenderer(agent, fonts, fop.files(), document);
    agent.setRendererOverride(renderer);
    try {
      AreaTreeHandler areas = new AreaTreeWithFonts(agent);
      agent.setFOEventHandlerOverride(areas);
      document.sendTo(agent.newFop(MimeConstants.MIME_PDF, null).getDefaultHandler());
      List<Layout.Place> places =
          IntStream.range(0, document.ids.size())
              .mapToObj(Integer::toString)
              .map(
                  id ->
                      renderer
                          .placeOf(id)
                          .orElseGet(
                              () ->
                                  topOfPage(
                                      areas.getIDTracker().getFirstPageViewportContaining(id))))
              .toList();
      return new LayoutResult(
          new Layout(structure.toString(), renderer.pages(), places),
          diagnostics,
          renderer.overflows(),
          null);
    } catch (SAXException | RuntimeException e) {
      return new LayoutResult(
          new Layout("", List.of(), List.of()),
          diagnostics,
          List.of(),
          new IllegalStateException(e));
    }
  }

  /** Some objects leave no area with their id. */
  private static Layout.Place topOfPage(@Nullable PageViewport page) {
    return new Layout.Place(page == null ? 0 : page.getPageIndex(), 0, 0);
  }

  /** Takes the renderer's fonts, in place of loading its own. */
  private static final class AreaTreeWithFonts extends AreaTreeHandler {
    AreaTreeWithFonts(FOUserAgent agent) throws FOPException {
      super(agent, MimeConstants.MIME_PDF, null);
    }

    @Override
    protected void setupModel(FOUserAgent agent, String format, @Nullable OutputStream out)
        throws FOPException {
      fontInfo = ((PageRenderer) agent.getRendererOverride()).fonts();
      super.setupModel(agent, format, out);
    }
  }

  /** Classes that are in no file of their own have only their version. */
  private static String checksumOfJar() {
    java.security.CodeSource source = LayoutEngine.class.getProtectionDomain().getCodeSource();
    java.io.File jar = source == null ? null : FileUtils.toFile(source.getLocation());
    try {
      return jar != null && jar.isFile()
          ? Long.toHexString(FileUtils.checksumCRC32(jar))
          : String.valueOf(LayoutEngine.class.getPackage().getImplementationVersion());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
