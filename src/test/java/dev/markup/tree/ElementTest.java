package dev.markup.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ElementTest {
  private static final Element TREE =
      Element.of("p", Text.of("a"), Element.of("i", Text.of("b"), Element.of("i")), Text.of("c"));

  @Test
  void adjacentTextIsJoinedAndEmptyTextDropped() {
    Text first = new Text("a", new Range("f", 1, 1, 1, 2));
    Text last = new Text("b", new Range("f", 2, 1, 2, 2));
    Element joined = Element.of("p", first, Text.of(""), last, Element.of("br"), Text.of(""));
    assertEquals(List.of(Text.of("ab"), Element.of("br")), joined.children());
    assertEquals(new Range("f", 1, 1, 2, 2), joined.children().get(0).range());
  }

  @Test
  void equalityIgnoresRangesAndNothingElse() {
    Range range = new Range("f", 1, 1, 1, 2);
    Element placed = new Element("p", Map.of(), List.of(new Text("a", range)), range);
    Element made = Element.of("p", Text.of("a"));
    assertEquals(made, placed);
    assertEquals(made.hashCode(), placed.hashCode());
    assertNotEquals(made, made.withTag("P"));
    assertNotEquals(made, made.withAttribute("id", "x"));
    assertNotEquals(made, made.withChildren(List.of(Text.of("b"))));
  }

  @Test
  void itCannotBeChanged() {
    List<Node> children = new ArrayList<>(List.of(Text.of("a")));
    Map<String, String> attributes = new HashMap<>(Map.of("id", "x"));
    Element element = new Element("p", attributes, children, Range.NONE);
    children.clear();
    attributes.clear();
    assertEquals("a", element.text());
    assertEquals(Optional.of("x"), element.attribute("id"));
    assertThrows(UnsupportedOperationException.class, () -> element.children().clear());
    assertThrows(UnsupportedOperationException.class, () -> element.attributes().clear());
  }

  @Test
  void namesCannotBeEmpty() {
    assertThrows(IllegalArgumentException.class, () -> Element.of(""));
    assertThrows(IllegalArgumentException.class, () -> TREE.withAttribute("", "a"));
  }

  @Test
  void walkingAndSearchingGoInDocumentOrder() {
    assertEquals(List.of("abc", "a", "b", "b", "", "c"), TREE.walk().map(Node::text).toList());
    assertEquals(List.of("b", ""), TREE.findAll("i").stream().map(Node::text).toList());
  }

  @Test
  void rewritingGoesFromTheLeavesUp() {
    assertEquals(Element.of("p", Text.of("abc")), TREE.rewrite("i", Element::children));
    assertEquals(Element.of("p", Text.of("ac")), TREE.rewrite("i", italic -> List.of()));
    Element shouted =
        TREE.rewrite(
            node ->
                List.of(
                    node instanceof Text ? Text.of(node.text().toUpperCase(Locale.ROOT)) : node));
    assertEquals("ABC", shouted.text());
  }
}
