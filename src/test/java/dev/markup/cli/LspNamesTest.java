package dev.markup.cli;

import static dev.markup.cli.LspClient.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LspNamesTest extends LspFixture {
  private static final String ONE =
      """
      * Tides \\label{tides}

      \\ref{tides}, [tides], [the tides|tides] and [far]. \\cite{knuth, kn} [home] [home|home]

      \\caption{Heights \\label{heights}}

      | \\span[id=span]{span \\link{\\key{span}a}} |

      \\include{src/code.py start} [Other]

      [home] <https://home.example/home>

      [far] <#tides>
      """;
  private static final String TWO =
      """
      # Other {#other}

      [tides](one.markup#tides "tides") [a][key], [key], [key][], ![key], [b][near] note[^note]

      [key]: https://key.example/key
      [near]: #heights

      [^note]: The note.
      """;

  @BeforeEach
  void writeBook() throws IOException {
    write("src/code.py", "# ANCHOR: start\nx\n# ANCHOR_END: start\n");
    write(
        "works.bib",
        "@book{kn, title = {knuth}, year = 1990}\n@book{knuth,\n author = {Knuth, D.}, title = {The {Art}}, year = 1968}\n@book{uncited, title = {U}}\n");
    book(
        "bibliography = 'works.bib'\n[tags.ship]\nitalic = true",
        "one.markup",
        ONE,
        "two.md",
        TWO,
        "three.mess",
        "# Three\n! label third\n\n''third''(#third) a[1]\n\n[1] One.\n",
        "four.structured",
        "\\h1[id=\"four\"]: four\n\n\\link[href=\"#four\"]{four} \\ref{third}\n\n\\bibliography;\n");
  }

  private String describe(Location place) {
    String name = editor.nameOf(place.getUri());
    return name
        + ":"
        + (place.getRange().getStart().getLine() + 1)
        + " "
        + editor.textIn(name, place.getRange());
  }

  private String rename(String file, String marked, String newName) {
    var changes =
        await(
                editor.documents.rename(
                    new RenameParams(editor.id(file), editor.find(file, marked), newName)))
            .getChanges();
    return new TreeMap<>(changes)
        .entrySet().stream()
            .flatMap(
                change ->
                    editor
                        .applied(editor.nameOf(change.getKey()), change.getValue())
                        .lines()
                        .filter(
                            line ->
                                !editor
                                    .text(editor.nameOf(change.getKey()))
                                    .lines()
                                    .toList()
                                    .contains(line)))
            .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '¬',
      value = {
        "one.markup ~ \\r¦ef{tides} ~ one.markup:1 tides ~ Chapter 1: Tides",
        "two.md ~ #ti¦des ~ one.markup:1 tides ~ Chapter 1: Tides",
        "two.md ~ #hei¦ghts ~ one.markup:5 heights ~ Table 1.1: Heights",
        "one.markup ~ [Ot¦her] ~ two.md:1 other ~ Chapter 2: Other",
        "one.markup ~ [h¦ome] ~ one.markup:11 home ~ https://home.example/home",
        "one.markup ~ {kn¦uth ~ works.bib:2 knuth ~ Knuth",
        "one.markup ~ , k¦n} ~ works.bib:1 kn ~ 1990",
        "two.md ~ [¦a][key] ~ two.md:5 key ~ https://key.example/key",
        "two.md ~ [^n¦ote] ~ two.md:8 note ~ The note.",
        "three.mess ~ a[¦1] ~ three.mess:6 1 ~ One.",
        "four.structured ~ {th¦ird} ~ three.mess:2 third ~ Chapter 3: Three"
      })
  void aUseLeadsToItsDefinitionAndDescribesIt(
      String file, String marked, String definition, String hover) {
    assertEquals(
        List.of(definition),
        await(
                editor.documents.definition(
                    new DefinitionParams(editor.id(file), editor.find(file, marked))))
            .getLeft()
            .stream()
            .map(this::describe)
            .toList());
    String shown =
        await(editor.documents.hover(new HoverParams(editor.id(file), editor.find(file, marked))))
            .getContents()
            .getRight()
            .getValue();
    assertTrue(shown.contains(hover), shown);
  }

  @Test
  void referencesAreFoundInEveryChapter() {
    var params =
        new ReferenceParams(
            editor.id("one.markup"),
            editor.find("one.markup", "label{¦tides"),
            new ReferenceContext(false));
    assertEquals(
        List.of(
            "one.markup:3 [far]",
            "one.markup:3 tides",
            "one.markup:3 tides",
            "one.markup:3 tides",
            "two.md:3 tides"),
        await(editor.documents.references(params)).stream().map(this::describe).sorted().toList());
  }

  @Test
  void renamingChangesEachNameAndNoWord() {
    assertEquals(
        """
        * Tides \\label{X}
        \\ref{X}, [tides|X], [the tides|X] and [far]. \\cite{knuth, kn} [home] [home|home]
        [far] <#X>
        [tides](one.markup#X "tides") [a][key], [key], [key][], ![key], [b][near] note[^note]""",
        rename("two.md", "#ti¦des", "X"));
    assertEquals(
        "\\ref{tides}, [tides], [the tides|tides] and [far]. \\cite{knuth, kn} [home|X] [home|X]\n[X] <https://home.example/home>",
        rename("one.markup", "[h¦ome] <", "X"));
    assertEquals(
        "[tides](one.markup#tides \"tides\") [a][X], [key][X], [key][X], ![key][X], [b][near] note[^note]\n[X]: https://key.example/key",
        rename("two.md", "[a][k¦ey]", "X"));
    assertEquals(
        "\\caption{Heights \\label{X}}\n[near]: #X", rename("one.markup", "{hei¦ghts", "X"));
    assertEquals("| \\span[id=X]{span \\link{\\key{X}a}} |", rename("one.markup", "id=¦span", "X"));
    assertTrue(
        rename("one.markup", "{¦knuth", "X")
            .endsWith("\\cite{X, kn} [home] [home|home]\n@book{X,"));
    assertTrue(rename("two.md", "[^¦note]:", "X").endsWith("note[^X]\n[^X]: The note."));
    assertEquals(
        "\\link[href=\"#four\"]{four} \\ref{X}\n! label X\n''third''(#X) a[1]",
        rename("three.mess", "label ¦third", "X"));
    assertEquals(
        "\\h1[id=\"X\"]: four\n\\link[href=\"#X\"]{four} \\ref{third}",
        rename("four.structured", "#¦four", "X"));
    assertEquals(
        "tides",
        await(
                editor.documents.prepareRename(
                    new PrepareRenameParams(editor.id("two.md"), editor.find("two.md", "#¦tides"))))
            .getSecond()
            .getPlaceholder());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '¬',
      value = {
        "one.markup ~ {¦tides} ~ Third ~ already used at",
            "one.markup ~ {¦tides} ~ home ~ would change", "one.markup ~ {¦tides} ~ a}b ~ none of",
        "one.markup ~ {¦knuth ~ uncited ~ already used",
            "two.md ~ [¦key]: ~ near ~ already used at",
            "three.mess ~ a[¦1] ~ word ~ cannot rename",
        "one.markup ~ * T¦ides ~ X ~ give that place a label", "one.markup ~ a¦nd ~ X ~ no label"
      })
  void aRenameThatWouldChangeTheBookIsRefused(
      String file, String marked, String newName, String reason) {
    String message =
        assertThrows(IllegalStateException.class, () -> rename(file, marked, newName)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '¬',
      value = {
        "one.markup ~ \\ref{hei ~ \\ref{heights",
        "one.markup ~ \\ref[page]{ ~ \\ref[page]{third",
        "one.markup ~ \\sh ~ \\ship",
        "one.markup ~ ## w ~ ## warning",
        "one.markup ~ \\c ~ \\cite",
        "one.markup ~ \\cite{kn, u ~ \\cite{kn, uncited",
        "one.markup ~ [a|h ~ [a|home",
        "one.markup ~ [Th ~ [third",
        "one.markup ~ \\img[width=1, a ~ \\img[width=1, alt",
        "one.markup ~ ```c[n ~ ```c[numbers",
        "one.markup ~ \\include{s ~ \\include{src/",
        "one.markup ~ \\img{src/c ~ \\img{src/code.py",
        "one.markup ~ \\include{src/code.py s ~ \\include{src/code.py start",
        "one.markup ~ \\include[region=¦]{src/code.py} ~ \\include[region=start]{src/code.py}",
        "one.markup ~ [a/nb|h ~ [a/nb|home",
        "two.md ~ [a][k ~ [a][key",
        "two.md ~ [^ ~ [^note",
        "two.md ~ [a](one.markup#t ~ [a](one.markup#tides",
        "two.md ~ ![a](w ~ ![a](works.bib",
        "three.mess ~ ''a''(# ~ ''a''(#tides",
        "three.mess ~ [ image s ~ [ image src/",
        "four.structured ~ \\link[href=\"#f ~ \\link[href=\"#four"
      })
  void completionOffersWhatFitsThere(String file, String typed, String completed) {
    String before = editor.text(file) + "\n";
    String marked = before + (typed.contains("¦") ? typed : typed + "¦").replace("/n", "\n");
    editor.open(file, marked.replace("¦", ""));
    List<CompletionItem> items =
        await(
                editor.documents.completion(
                    new CompletionParams(editor.id(file), editor.find(file, marked))))
            .getLeft();
    List<String> results =
        items.stream()
            .map(
                item ->
                    editor
                        .applied(file, List.of(item.getTextEdit().getLeft()))
                        .substring(before.length()))
            .toList();
    assertTrue(results.contains(completed.replace("/n", "\n")), results::toString);
  }

  @Test
  void anIdIsToldFromTheSameWordInAnotherAttribute() {
    editor.open("one.markup", "## tip[id=bound, title=\"The bound\"] bound ##.\n\n[x|bound]");
    assertEquals(
        "## tip[id=X, title=\"The bound\"] bound ##.\n[x|X]", rename("one.markup", "|¦bound", "X"));
    editor.open("two.md", "<h2 id=\"sea\" title=\"The sea\">sea</h2>\n\n[x](#sea)");
    assertEquals(
        "<h2 id=\"X\" title=\"The sea\">sea</h2>\n[x](#X)", rename("two.md", "#¦sea", "X"));
  }

  @Test
  void nothingIsRenamedThatIsPrintedOrWhileTheConfigurationIsBroken() {
    editor.open("one.markup", "a \\label{spot} \\ref{spot}");
    assertTrue(
        assertThrows(IllegalStateException.class, () -> rename("one.markup", "{¦spot", "X"))
            .getMessage()
            .contains("printed text"));
    editor.open("markup.toml", "toc = ");
    assertTrue(
        assertThrows(IllegalStateException.class, () -> rename("two.md", "[¦key]:", "X"))
            .getMessage()
            .contains("first fix"));
  }

  @Test
  void completionListsNothingOutsideTheRootOrInProse() {
    for (String text :
        List.of("\\include{../¦", "plain words¦", "\\ref[form=¦", "`a[¦` b", "$\\¦x$")) {
      editor.open("one.markup", text.replace("¦", ""));
      assertEquals(
          List.of(),
          await(
                  editor.documents.completion(
                      new CompletionParams(
                          editor.id("one.markup"), editor.find("one.markup", text))))
              .getLeft());
    }
  }
}
