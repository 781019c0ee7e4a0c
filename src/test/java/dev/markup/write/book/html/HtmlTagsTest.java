package dev.markup.write.book.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.markup.notation.XmlText;
import java.io.ByteArrayOutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HtmlTagsTest {
  @Test
  void everyCharacterIsEscapedAndEncodedAsTheJdkAndXmlTextWould() {
    String all =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    written.writeBytes(
        new HtmlWriter(false, false).open("a", "title", all).text(all).toByteArray());
    assertArrayEquals(
        ("<a title=\"" + XmlText.escapeValue(all) + "\">" + XmlText.escape(all)).getBytes(UTF_8),
        written.toByteArray());
  }
}
