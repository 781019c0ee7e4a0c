package dev.markup.formats;

import static dev.markup.io.Library.JACKSON;

import dev.markup.formats.OutputFormat.Kind;
import dev.markup.io.FileTree;
import dev.markup.io.Library;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.read.GrammarReader;
import dev.markup.read.ReaderTable;
import dev.markup.read.TreeReader;
import dev.markup.read.commonmark.CommonMarkReader;
import dev.markup.read.json.JsonReader;
import dev.markup.read.markdown.MarkdownExtraReader;
import dev.markup.read.markless.MarklessReader;
import dev.markup.read.markup.MarkupReader;
import dev.markup.read.structured.StructuredReader;
import dev.markup.read.xml.XmlReader;
import dev.markup.spi.InputFormatProvider;
import dev.markup.spi.OutputFormatProvider;
import dev.markup.write.FilteringWriter;
import dev.markup.write.TreeWriter;
import dev.markup.write.book.BookWriter;
import dev.markup.write.book.CheckRenderer;
import dev.markup.write.book.Renderer;
import dev.markup.write.book.epub.EpubRenderer;
import dev.markup.write.book.html.HtmlRenderer;
import dev.markup.write.book.latex.LatexRenderer;
import dev.markup.write.book.pdf.PdfRenderer;
import dev.markup.write.book.rtf.RtfRenderer;
import dev.markup.write.book.site.SiteRenderer;
import dev.markup.write.tree.Notation;
import dev.markup.write.tree.NotationWriter;
import dev.markup.write.tree.json.JsonNotation;
import dev.markup.write.tree.markup.MarkupWriter;
import dev.markup.write.tree.sexp.SexpNotation;
import dev.markup.write.tree.xml.XmlNotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The table of readers and writers. Each row names its class inside a lambda, so the class and its
 * libraries are loaded only when the format is used.
 */
public final class Formats {
  /** All that can be read. The first is the default, and the first with an extension has it. */
  public static final FormatTable<InputFormat> INPUT =
      new FormatTable<>(
          "input",
          List.of(
              new InputFormat(
                  "markup", List.of("markup", "txt"), List.of(), true, () -> new MarkupReader()),
              new InputFormat(
                  "markless", List.of("mess"), List.of(), true, () -> new MarklessReader()),
              new InputFormat(
                  "structured",
                  List.of("structured"),
                  List.of(),
                  true,
                  () -> new StructuredReader()),
              new InputFormat(
                  "markdown-extra",
                  List.of("md", "markdown"),
                  List.of(),
                  true,
                  () -> new MarkdownExtraReader()),
              new InputFormat(
                  "commonmark",
                  List.of("md", "markdown"),
                  List.of(),
                  true,
                  () -> new CommonMarkReader(false)),
              new InputFormat(
                  "gfm",
                  List.of("md", "markdown"),
                  List.of(),
                  true,
                  () -> new CommonMarkReader(true)),
              new InputFormat("xml", List.of("xml"), List.of(), false, () -> new XmlReader()),
              new InputFormat(
                  "json", List.of("json"), List.of(JACKSON), false, () -> new JsonReader())),
          Formats::providedInputs);

  /** All that can be written. The first is the default. */
  public static final FormatTable<OutputFormat> OUTPUT =
      new FormatTable<>(
          "output",
          List.of(
              tree("xml", List.of("xml"), List.of(), () -> new XmlNotation()),
              tree("json", List.of("json"), List.of(JACKSON), () -> new JsonNotation()),
              tree("sexp", List.of("sexp", "lisp"), List.of(), () -> new SexpNotation()),
              new OutputFormat(
                  "markup",
                  List.of("markup"),
                  List.of(),
                  Kind.HELD,
                  (options, context) ->
                      filtering(
                          options,
                          new MarkupWriter(
                              options, new InnerReaders(options.book().readOptions())))),
              book("html", List.of("html", "htm"), List.of(), Kind.HELD, () -> new HtmlRenderer()),
              book("epub", List.of("epub"), List.of(), Kind.BINARY, () -> new EpubRenderer()),
              book("pdf", List.of("pdf"), Library.PDF, Kind.BINARY, () -> new PdfRenderer()),
              book(
                  "latex",
                  List.of("tex", "latex"),
                  List.of(),
                  Kind.HELD,
                  () -> new LatexRenderer()),
              book("rtf", List.of("rtf"), List.of(), Kind.HELD, () -> new RtfRenderer()),
              book("site", List.of(), List.of(JACKSON), Kind.FOLDER, () -> new SiteRenderer())),
          Formats::providedOutputs);

  /** Builds a book for its diagnostics, and writes nothing. */
  public static final OutputFormat CHECK = check(UnaryOperator.identity());

  private Formats() {}

  /** Like {@link #CHECK}, for a tool that wraps the readers of included files. */
  public static OutputFormat check(UnaryOperator<TreeReader> wrapper) {
    return new OutputFormat(
        "check",
        List.of(),
        List.of(),
        Kind.HELD,
        (options, context) ->
            new BookWriter(
                new CheckRenderer(),
                options,
                context,
                new InnerReaders(options.book().readOptions(), wrapper)));
  }

  /** Returns the names of the formats that a grammar defines. */
  public static List<String> languages() {
    return INPUT.builtInNames().stream()
        .filter(
            name ->
                INPUT.row(name).isProse()
                    && INPUT.row(name).reader().get() instanceof GrammarReader)
        .toList();
  }

  /** Returns the format that an extension stands for, given which Markdown the options choose. */
  public static Optional<InputFormat> ofExtension(String extension, ReadOptions options) {
    InputFormat markdown = INPUT.row(options.markdown());
    return INPUT
        .withExtension(extension)
        .map(format -> format.extensions().equals(markdown.extensions()) ? markdown : format);
  }

  /** Returns the format of a file by its extension, or else Markup. */
  public static InputFormat forFile(String file, ReadOptions options) {
    return INPUT.named(
        ofExtension(FileTree.extension(file), options).orElse(INPUT.defaultFormat()).name());
  }

  private static List<InputFormat> providedInputs() {
    List<InputFormat> formats = new ArrayList<>();
    for (InputFormatProvider provider : ServiceLoader.load(InputFormatProvider.class)) {
      formats.add(
          new InputFormat(
              provider.name(),
              List.copyOf(provider.extensions()),
              List.of(),
              true,
              () -> new ProvidedReader(provider)));
    }
    return formats;
  }

  private static List<OutputFormat> providedOutputs() {
    List<OutputFormat> formats = new ArrayList<>();
    for (OutputFormatProvider provider : ServiceLoader.load(OutputFormatProvider.class)) {
      formats.add(
          new OutputFormat(
              provider.name(),
              List.copyOf(provider.extensions()),
              List.of(),
              provider.isText() ? Kind.HELD : Kind.BINARY,
              (options, context) ->
                  new ProvidedWriter(
                      provider,
                      options,
                      context.workspace(),
                      new InnerReaders(options.book().readOptions()))));
    }
    return formats;
  }

  private static TreeWriter filtering(WriteOptions options, TreeWriter writer) {
    return options.filters().isEmpty() ? writer : new FilteringWriter(options.filters(), writer);
  }

  private static OutputFormat tree(
      String name, List<String> extensions, List<Library> libraries, Supplier<Notation> notation) {
    return new OutputFormat(
        name,
        extensions,
        libraries,
        Kind.STREAMED,
        (options, context) ->
            filtering(
                options,
                new NotationWriter(
                    notation.get(),
                    options,
                    options.filters().isEmpty() ? context.stream() : null)));
  }

  private static OutputFormat book(
      String name,
      List<String> extensions,
      List<Library> libraries,
      Kind kind,
      Supplier<Renderer> renderer) {
    return new OutputFormat(
        name,
        extensions,
        libraries,
        kind,
        (options, context) ->
            new BookWriter(
                renderer.get(), options, context, new InnerReaders(options.book().readOptions())));
  }

  /** XML and JSON are included to be shown, like any other listing. */
  private record InnerReaders(ReadOptions options, UnaryOperator<TreeReader> wrapper)
      implements ReaderTable {
    InnerReaders(ReadOptions options) {
      this(options, UnaryOperator.identity());
    }

    @Override
    public Optional<TreeReader> forExtension(String extension) {
      return ofExtension(extension, options)
          .filter(InputFormat::isProse)
          .map(format -> wrapper.apply(format.reader().get()));
    }

    @Override
    public TreeReader gfm() {
      return INPUT.named("gfm").reader().get();
    }
  }
}
