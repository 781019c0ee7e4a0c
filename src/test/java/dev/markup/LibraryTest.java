package dev.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.antlr.v4.runtime.Parser;
import org.junit.jupiter.api.Test;

class LibraryTest {
  @Test
  void everyNodeKnowsWhereItStands() {
    Element tree = Markup.reader().readString("f", "  - a\\}b\n    [c|d]\n\n\n   e\n\n").tree();
    assertEquals(
        List.of(
            "1:1-5:5",
            "1:3-2:10",
            "1:3-2:10",
            "1:5-2:10",
            "1:5-2:5",
            "2:5-2:10",
            "2:6-2:7",
            "2:7-2:9",
            "2:8-2:9",
            "5:4-5:5",
            "5:4-5:5"),
        tree.walk().map(node -> spell(node.range())).toList());
    assertTrue(tree.walk().allMatch(node -> node.range().file().equals("f")));
  }

  @Test
  void eachBlockComesAfterItsOwnDiagnostics() throws IOException {
    List<String> events = new ArrayList<>();
    Markup.reader()
        .readBlocks(
            "f",
            bytes("one\n\n\\i{two\n\nthree }"),
            block -> events.add(block.text()),
            diagnostic -> events.add(diagnostic.code().id()));
    assertEquals(List.of("one", "unclosed-tag", "two", "unescaped-brace", "three }"), events);
  }

  @Test
  void aHandlerSeesBlocksBeforeTheInputEndsAndCanStopTheReading() throws IOException {
    InputStream input = bytes("word\n\n".repeat(100_000));
    IOException enough = new IOException("enough");
    BlockHandler handler =
        block -> {
          throw enough;
        };
    assertSame(
        enough,
        assertThrows(
            IOException.class, () -> Markup.reader().readBlocks("f", input, handler, d -> {})));
    assertTrue(input.available() > 500_000);
  }

  @Test
  void anUnknownFormatNamesTheKnownOnes() {
    assertEquals(
        "there is no output format 'yaml'; use xml, json, sexp, markup, html, epub, pdf, latex, rtf, site",
        assertThrows(IllegalArgumentException.class, () -> Markup.writer("yaml")).getMessage());
  }

  @Test
  void xmlNeedsOnlyAntlrAndJsonNamesWhatItLacks() throws Exception {
    URL[] path = {locationOf(Markup.class), locationOf(Parser.class)};
    try (var loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> door = loader.loadClass(Markup.class.getName());
      Object reader = door.getMethod("reader").invoke(null);
      Object document = reader.getClass().getMethod("readString", String.class).invoke(reader, "a");
      Object tree = document.getClass().getMethod("tree").invoke(document);
      var writerOf = door.getMethod("writer", String.class);
      Object writer = writerOf.invoke(null, "xml");
      var write = writer.getClass().getMethod("writeString", tree.getClass(), Consumer.class);
      Consumer<Object> ignore = warning -> {};
      assertEquals("<body><p>a</p></body>\n", write.invoke(writer, tree, ignore));

      var missing =
          assertThrows(InvocationTargetException.class, () -> writerOf.invoke(null, "json"));
      assertTrue(missing.getCause().getMessage().contains("jackson-core; add it"));
    }
  }

  private static URL locationOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static String spell(Range range) {
    return range.line() + ":" + range.column() + "-" + range.endLine() + ":" + range.endColumn();
  }
}
