package dev.markup.write.tree.markup;

import static dev.markup.diagnostic.Code.UNWRITABLE_ATTRIBUTE;
import static dev.markup.diagnostic.Code.UNWRITABLE_ELEMENT;
import static dev.markup.diagnostic.Code.UNWRITABLE_SPACE;

import dev.markup.notation.Indentation;
import dev.markup.read.markup.Syntax;
import dev.markup.report.Reporter;
import dev.markup.schema.Tags;
import dev.markup.text.CharacterFilter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Changes what Markup cannot say into the nearest thing that it can, with a warning. */
final class Mender {
  // Enough of these would make the file pass for a binary one.
  private final CharacterFilter repertoire = new CharacterFilter("Markup", c -> c != 0);
  private final Warnings warnings;

  Mender(Reporter reporter) {
    this.warnings = new Warnings(reporter);
  }

  /** Returns a tree as a body with only the names and characters that Markup has. */
  Element body(Element root) {
    Element body = root;
    if (!root.tag().equals(Element.BODY)) {
      warnings.give(
          UNWRITABLE_ELEMENT,
          root,
          "Markup's root is always body, so " + root.tag() + " is written inside it");
      body = Element.of(Element.BODY, root);
    }
    return element(
        Idioms.applyTo(body, warnings)
            .rewrite(node -> List.of(node instanceof Element inner ? element(inner) : text(node))));
  }

  /** Returns a block without the white space or the tags that its form cannot hold. */
  Element content(Element block, Form form, boolean meetsCloser) {
    Element mended =
        switch (form) {
          case PARAGRAPH, HEADER, TERM, LINE_SECTION -> Trimming.trimmed(block, form, meetsCloser);
          case VERBATIM -> block.withChildren(List.of(Text.of(Trimming.verbatim(block.text()))));
          default -> block;
        };
    if (form == Form.VERBATIM && Shapes.holdsTags(block)) {
      warnings.give(
          UNWRITABLE_ELEMENT,
          block,
          "verbatim text cannot hold tags, so only their text is written");
    } else if (!mended.equals(block)) {
      String where = form == Form.VERBATIM ? "some blank lines or line ends in " : "the end of ";
      warnings.give(
          UNWRITABLE_SPACE,
          block,
          "Markup cannot keep the white space at " + where + block.tag() + ", so it is left out");
    }
    return mended;
  }

  /** Returns an element whose children are all blocks. */
  Element holdingBlocks(Element holder) {
    if (!Indentation.holdsText(holder)) {
      return holder;
    }
    warnOfLooseText(holder);
    return withParagraphs(holder);
  }

  /** Returns a list whose items or definitions hold only blocks. It warns once for all of them. */
  Element holdingBlocksInParts(Element list) {
    List<Element> parts = list.children().stream().map(Element.class::cast).toList();
    Predicate<Element> isLoose = part -> !part.tag().equals("dt") && Indentation.holdsText(part);
    parts.stream().filter(isLoose).findFirst().ifPresent(this::warnOfLooseText);
    return list.withChildren(
        parts.stream().map(part -> isLoose.test(part) ? withParagraphs(part) : part).toList());
  }

  /** Returns a block that is not published, to keep another from joining the one before it. */
  Element separatorBefore(Element block) {
    warnings.give(
        UNWRITABLE_ELEMENT,
        block,
        "this verbatim text would join the one before it, so an empty comment is written between them");
    return Element.of("comment");
  }

  private void warnOfLooseText(Element holder) {
    if (holder.children().stream()
        .allMatch(
            child ->
                child instanceof Element inner
                    ? Tags.isBlock(inner.tag())
                    : Trimming.isBlank(child))) {
      warnings.give(
          UNWRITABLE_SPACE,
          holder,
          "Markup cannot keep white space between blocks, so it is left out");
    } else {
      warnings.giveOnce(
          holder.tag(),
          UNWRITABLE_ELEMENT,
          holder,
          "in Markup "
              + holder.tag()
              + " holds only blocks, so its text is written as a paragraph");
    }
  }

  private static Element withParagraphs(Element holder) {
    List<Node> blocks = new ArrayList<>();
    List<Node> loose = new ArrayList<>();
    for (Node child : holder.children()) {
      if (child instanceof Element element && Tags.isBlock(element.tag())) {
        moveIntoParagraph(loose, blocks);
        blocks.add(element);
      } else {
        loose.add(child);
      }
    }
    moveIntoParagraph(loose, blocks);
    return holder.withChildren(blocks);
  }

  private static void moveIntoParagraph(List<Node> loose, List<Node> blocks) {
    if (!loose.stream().allMatch(Trimming::isBlank)) {
      Range range = loose.get(0).range().through(loose.get(loose.size() - 1).range());
      blocks.add(new Element("p", Map.of(), loose, range));
    }
    loose.clear();
  }

  private Element element(Element element) {
    if (!element.attributes().isEmpty()) {
      String attributes =
          element.attributes().entrySet().stream()
              .map(attribute -> attribute.getKey() + "=\"" + attribute.getValue() + "\"")
              .collect(Collectors.joining(" "));
      // A title is the writer's words, so each one is quoted.
      String kind = element.attributes().keySet() + element.attribute("title").orElse("");
      warnings.giveOnce(
          kind,
          UNWRITABLE_ATTRIBUTE,
          element,
          "Markup has no attributes, so " + element.tag() + " is written without " + attributes);
    }
    String name = Syntax.isName(element.tag()) ? element.tag() : nameLike(element.tag());
    if (!name.equals(element.tag())) {
      warnings.give(
          UNWRITABLE_ELEMENT,
          element,
          "'" + element.tag() + "' cannot be a name in Markup, so it is written as " + name);
    }
    return new Element(name, Map.of(), element.children(), element.range());
  }

  private static String nameLike(String tag) {
    return tag.codePoints()
        .mapToObj(Character::toString)
        .map(character -> Syntax.isName(character) ? character : "_")
        .collect(Collectors.joining());
  }

  private Text text(Node run) {
    String text = repertoire.fit(run, warnings.reporter);
    if (text.contains("\t")) {
      warnings.give(
          UNWRITABLE_SPACE, run, "Markup reads a tab as eight spaces, so it is written as those");
    }
    if (text.contains("\r")) {
      warnings.give(
          UNWRITABLE_SPACE,
          run,
          "Markup reads a carriage return as a line end, so it is written as a line feed");
    }
    return new Text(
        text.replace("\t", " ".repeat(Syntax.TAB_WIDTH)).replace("\r\n", "\n").replace('\r', '\n'),
        run.range());
  }
}
