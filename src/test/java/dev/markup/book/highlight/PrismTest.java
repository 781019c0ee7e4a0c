package dev.markup.book.highlight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.io.Resources;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrismTest {
  @Test
  void theLanguagesLoadAndEachAliasNamesOne() {
    List<String> languages = Prism.languages();
    assertEquals(
        List.of(),
        Resources.properties(Prism.class, "aliases.properties").values().stream()
            .filter(name -> !name.equals("") && !languages.contains(name))
            .toList());
    String code = "a = f(1, \"b\") # c";
    for (int i = 0; i < languages.size(); i++) {
      assertEquals(
          List.of(code.length()),
          Prism.highlight(code, languages.get(i)).stream().map(String::length).toList(),
          languages.get(i));
    }
  }
}
