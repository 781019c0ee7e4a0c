package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.Document;
import dev.markup.DocumentWriter;
import dev.markup.Markup;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.BookOptions;
import dev.markup.options.Design;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.tree.Element;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A tree in one format, and what the writer had to say. */
record Published(String format, byte[] bytes, List<Diagnostic> diagnostics) {
  static final String FORMATS = "dev.markup.book.Published#formats";
  static final BookOptions EXAMPLES =
      BookOptions.defaults().withRoot(Path.of("docs/examples/book"));

  static final BookOptions EDITION_2 =
      EXAMPLES
          .withReadOptions(ReadOptions.defaults().withEdition(2))
          .withDesign(Design.defaults().withTheme("technical"));

  static List<String> formats() {
    return List.of("html", "epub", "pdf", "latex", "rtf");
  }

  static Published of(String format, Element tree, BookOptions options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Diagnostic> diagnostics = writer(format, options).write(tree, out);
    return new Published(format, out.toByteArray(), diagnostics);
  }

  /** Publishes Markup or, if it starts as that does, JSON with single quotation marks. */
  static Published of(String format, String source, BookOptions options) throws IOException {
    return of(format, read(source), options);
  }

  static Published of(String format, String source) throws IOException {
    return of(format, source, EXAMPLES);
  }

  /** Publishes text in any language, whatever its reader reports. */
  static Published from(String language, String format, String source, BookOptions options)
      throws IOException {
    return of(format, Markup.reader(language).readString(source).tree(), options);
  }

  static Published fragment(String source) throws IOException {
    return of("html", source, EXAMPLES.withFragment(true));
  }

  static DocumentWriter writer(String format, BookOptions options) {
    return Markup.writer(format, WriteOptions.defaults().withBook(options));
  }

  static Element read(String source) {
    boolean isJson = source.startsWith("['");
    Document document =
        Markup.reader(isJson ? "json" : "markup")
            .readString(isJson ? source.replace('\'', '"') : source);
    assertEquals(List.of(), document.diagnostics());
    return document.tree();
  }

  String content() throws IOException {
    return Judges.contentOf(format, bytes);
  }

  /** Returns HTML on one line, with single quotation marks. */
  String html() throws IOException {
    return content().replace("\n", "").replace('"', '\'');
  }

  List<String> codes() {
    return diagnostics.stream().map(diagnostic -> diagnostic.code().id()).toList();
  }
}
