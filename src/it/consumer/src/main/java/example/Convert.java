package example;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.options.BookOptions;
import dev.markup.options.Citations;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Converts a file of Markup by the library alone. */
public final class Convert {
  private Convert() {}

  /** Takes a file, a format and any bibliographies, and writes to standard output. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    Document document = Markup.reader().read(file);
    document.diagnostics().forEach(System.err::println);
    BookOptions book =
        BookOptions.defaults()
            .withReadOptions(ReadOptions.defaults().withEdition(2))
            .withRoot(file.resolveSibling(""))
            .withCitations(
                Citations.none().withFiles(Stream.of(args).skip(2).map(Path::of).toList()));
    Markup.writer(args[1], WriteOptions.defaults().withBook(book))
        .write(document.tree(), System.out)
        .forEach(System.err::println);
  }
}
