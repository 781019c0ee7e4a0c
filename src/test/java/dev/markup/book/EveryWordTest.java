package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.Markup;
import dev.markup.options.BookOptions;
import dev.markup.options.TagStyle;
import dev.markup.options.WriteOptions;
import dev.markup.tree.Element;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.io.FileUtils;

class EveryWordTest {
  private static final String SEED = "20261225";

  @Property(tries = 200, seed = SEED, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void aLookOnEveryTagLosesNoWord(@ForAll long seed) throws IOException {
    OddTree tree = new OddTree(seed, 5);
    BookOptions options = BookOptions.defaults();
    for (String tag : OddTree.TAGS) {
      options = options.withTagStyle(tag, TagStyle.plain().withTrait(TagStyle.Trait.BOLD));
    }
    assertEquals(List.of(), tree.missingFrom(Published.of("html", tree.root, options).content()));
  }

  @Property(tries = 400, seed = SEED, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void everyWordOfAnyTreeIsInEachFormatOfText(@ForAll long seed) throws IOException {
    OddTree tree = new OddTree(seed, 5);
    for (String format : List.of("html", "epub", "latex", "rtf")) {
      assertEquals(
          List.of(),
          tree.missingFrom(Published.of(format, tree.root, BookOptions.defaults()).content()),
          format);
    }
  }

  @Property(tries = 150, seed = SEED, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void edition2LosesNoWord(@ForAll long seed) throws IOException {
    OddTree tree = new OddTree(seed, 8);
    for (String format :
        seed % 5 == 0 ? Published.formats() : List.of("html", "epub", "latex", "rtf")) {
      assertEquals(
          List.of(),
          tree.missingFrom(
              Published.of(format, tree.root, Published.EDITION_2.withTableOfContents(true))
                  .content()),
          format);
    }
  }

  @Property(tries = 25, seed = SEED, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void everyWordOfAnyTreeComesBackOutOfAPdf(@ForAll long seed) throws IOException {
    OddTree tree = new OddTree(seed, 40);
    assertEquals(
        List.of(),
        tree.missingFrom(
            Published.of("pdf", tree.root, Published.EXAMPLES.withTableOfContents(true))
                .content()));
  }

  @Property(tries = 3, seed = SEED, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void anyTreeIsValidEpub(@ForAll long seed) throws IOException {
    Judges.assertValidEpub(
        Published.of(
                "epub",
                new OddTree(seed, 300).root,
                seed % 2 == 0 ? Published.EXAMPLES : Published.EDITION_2)
            .bytes());
  }

  /** Headers that skip a level and ids that repeat are the author's to mend, so there are none. */
  @Property(tries = 3, seed = SEED, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void anyTreeIsValidHtml(@ForAll long seed) throws Exception {
    Set<String> ids = new HashSet<>();
    Element tree =
        new OddTree(seed, 300)
            .root.rewrite(
                node -> {
                  if (!(node instanceof Element element)) {
                    return List.of(node);
                  }
                  Map<String, String> attributes = new HashMap<>(element.attributes());
                  attributes.computeIfPresent("id", (name, id) -> ids.add(id) ? id : null);
                  return List.of(
                      new Element(
                          element.tag().replaceAll("^h[3-9]$", "h2"),
                          attributes,
                          element.children(),
                          element.range()));
                });
    Judges.assertValidHtml(Published.of("html", tree, Published.EXAMPLES).bytes());
    Judges.assertValidHtml(Published.of("html", tree, Published.EDITION_2).bytes());
  }

  @Property(tries = 60, seed = SEED, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void everyWordOfAnyTreeIsOnAPageOfItsSite(@ForAll long seed) throws IOException {
    OddTree tree = new OddTree(seed, 30);
    Path folder = Files.createTempDirectory("site");
    try {
      BookOptions options =
          seed % 2 == 0 ? Published.EXAMPLES : Published.EDITION_2.withTableOfContents(true);
      Markup.writer("site", WriteOptions.defaults().withBook(options)).write(tree.root, folder);
      StringBuilder shown = new StringBuilder();
      for (File page : FileUtils.listFiles(folder.toFile(), new String[] {"html"}, true)) {
        shown.append(org.jsoup.Jsoup.parse(page).select("main").html());
      }
      assertEquals(List.of(), tree.missingFrom(shown.toString()));
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }
}
