package dev.markup.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Excerpt;
import dev.markup.options.ReadOptions;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SourceTest {
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  @Test
  void bufferBoundariesSplitNoCharacterAndNoLineEnd() {
    for (int shift = 0; shift < 9; shift++) {
      String text = "x".repeat(shift) + "🦉é\r\n".repeat(30_000);
      assertEquals(text.lines().toList(), lines(text.getBytes(UTF_8)));
    }
    assertEquals(List.of(), diagnostics);
  }

  @Test
  void aSourceSpanOutlivesTheBuffer() {
    String block = "word\r\n".repeat(20_000) + "end";
    Source source = sourceOf((block + "\n" + "more\n".repeat(50_000)).getBytes(UTF_8));
    Line first = source.firstLine();
    Line last = first;
    while (!"end".contentEquals(last)) {
      last = source.lineAfter(last);
    }
    for (Line later = source.lineAfter(last); later != null; later = source.lineAfter(later)) {
      source.startBlock(later);
    }
    assertEquals(block, new SourceSpan(first, 0, last, 3).text());
  }

  @Test
  void badBytesAreReportedOnceAtTheirPosition() {
    List<String> lines = lines(("fine\n".repeat(9_000) + "café olé\n").getBytes(ISO_8859_1));
    assertEquals("caf\ufffd ol\ufffd", lines.get(9_000));
    assertEquals(
        List.of("f:9001:4: error: the byte 0xE9 is not UTF-8 text [bad-encoding]"),
        diagnostics.stream().map(Diagnostic::toString).toList());
    assertTrue(diagnostics.get(0).fix().contains("--encoding"));
  }

  @Test
  void aCharacterCutOffByTheEndIsBad() {
    assertEquals(List.of("a\ufffd"), lines(new byte[] {'a', (byte) 0xE2, (byte) 0x82}));
    assertEquals("the bytes 0xE2 0x82 are not UTF-8 text", diagnostics.get(0).message());
  }

  @Test
  void utf16WithNoMarkIsNamed() {
    assertTrue(refusal("Some text\n".getBytes(UTF_16LE)).fix().endsWith("--encoding utf-16le"));
    assertTrue(refusal("Some text\n".getBytes(UTF_16BE)).fix().endsWith("--encoding utf-16be"));
  }

  @Test
  void binaryFilesAreRefused() {
    byte[] noise = new byte[300];
    new Random(1).nextBytes(noise);
    assertEquals(Code.BINARY_FILE, refusal(noise).code());
    assertEquals(Code.BINARY_FILE, refusal(new byte[300]).code());
    assertEquals(
        Code.BINARY_FILE, refusal("\211PNG\r\n\032\n\0\0\0\rIHDR".getBytes(ISO_8859_1)).code());
  }

  @Test
  void aLongLineIsQuotedAroundTheError() {
    Line line = sourceOf(("🦉".repeat(100) + "!" + "🦉".repeat(100)).getBytes(UTF_8)).firstLine();
    Diagnostic diagnostic = line.sourceSpan(200, 201).diagnostic(Code.STRAY_BACKSLASH, "", "");
    assertEquals(101, diagnostic.range().column());
    assertEquals(
        new Excerpt("…" + "🦉".repeat(25) + "!" + "🦉".repeat(25) + "…", 75), diagnostic.excerpt());
  }

  private Diagnostic refusal(byte[] bytes) {
    return assertThrows(UnreadableException.class, () -> lines(bytes)).diagnostic();
  }

  private List<String> lines(byte[] bytes) {
    Source source = sourceOf(bytes);
    List<String> lines = new ArrayList<>();
    for (Line line = source.firstLine(); line != null; line = source.lineAfter(line)) {
      source.startBlock(line);
      lines.add(line.toString());
    }
    source.diagnostics().deliverAll();
    return lines;
  }

  private Source sourceOf(byte[] bytes) {
    return Source.ofBytes(
        "f", new ByteArrayInputStream(bytes), ReadOptions.defaults(), diagnostics::add);
  }
}
