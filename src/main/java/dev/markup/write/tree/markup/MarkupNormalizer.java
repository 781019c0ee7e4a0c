package dev.markup.write.tree.markup;

import static dev.markup.diagnostic.Code.UNWRITABLE_ATTRIBUTE;
import static dev.markup.diagnostic.Code.UNWRITABLE_ELEMENT;
import static dev.markup.diagnostic.Code.UNWRITABLE_SPACE;

import dev.markup.diagnostic.Code;
import dev.markup.notation.Indentation;
import dev.markup.options.ReadOptions;
import dev.markup.read.MarkdownInHtml;
import dev.markup.read.ReaderTable;
import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.Syntax;
import dev.markup.report.Reporter;
import dev.markup.schema.MarkupForm;
import dev.markup.schema.Tags;
import dev.markup.source.CopyCounter;
import dev.markup.text.CharacterFilter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Replaces what Markup cannot express with the closest thing that it can, and warns. */
final class MarkupNormalizer {
  private final Dialect dialect;
  // Too many NULs would make the file look binary.
  private final CharacterFilter characters = new CharacterFilter("Markup", c -> c != 0);
  private final WriterWarnings warnings;
  private final ReadOptions options;

  MarkupNormalizer(ReadOptions options, Reporter reporter) {
    this.dialect = new Dialect(options);
    this.warnings = new WriterWarnings(reporter);
    this.options = options;
  }

  /** Returns a tree as a body that uses only names and characters that Markup allows. */
  Element body(Element root, ReaderTable readers, CopyCounter copies) {
    var html =
        new HtmlRewriter(
            new MarkdownInHtml(readers, options, warnings.reporter),
            warnings,
            options.limits().maxDepth());
    Element body = root;
    boolean keepsAttributes = dialect.edition() > 1;
    if (!root.tag().equals(Element.BODY) || (keepsAttributes && !root.attributes().isEmpty())) {
      warnings.warn(
          UNWRITABLE_ELEMENT,
          root,
          "Markup's root is always "
              + (root.tag().equals(Element.BODY) ? "a bare " : "")
              + "body, so "
              + root.tag()
              + " is written inside it");
      body = Element.of(Element.BODY, root);
    }
    return element(
        (keepsAttributes ? html.apply(body) : TreeRewriter.applyTo(body, html, warnings, copies))
            .rewrite(node -> List.of(node instanceof Element inner ? element(inner) : text(node))));
  }

  /** Returns whether it has changed nothing so far. */
  boolean isExact() {
    return warnings.isEmpty();
  }

  /** Returns a block without the white space or the tags that its form cannot hold. */
  Element content(Element block, MarkupForm form, boolean precedesCloser) {
    Element normalized =
        switch (form) {
          case PARAGRAPH, HEADING, TERM, LINE_SECTION ->
              WhitespaceTrimmer.trimmed(block, form, precedesCloser);
          case VERBATIM ->
              block.withChildren(List.of(Text.of(WhitespaceTrimmer.verbatim(block.text()))));
          case FENCE ->
              block.withChildren(List.of(Text.of(WhitespaceTrimmer.fenced(block.text()))));
          default -> block;
        };
    if (form == MarkupForm.VERBATIM && FormSelector.hasChildElements(block)) {
      warnings.warn(
          UNWRITABLE_ELEMENT,
          block,
          "verbatim text cannot hold tags, so only their text is written");
    } else if (!normalized.equals(block)) {
      String where =
          form == MarkupForm.FENCE
              ? "some line ends in "
              : form == MarkupForm.VERBATIM ? "some blank lines or line ends in " : "the end of ";
      warnings.warn(
          UNWRITABLE_SPACE,
          block,
          "Markup cannot keep the white space at " + where + block.tag() + ", so it is left out");
    }
    return normalized;
  }

  /** Wraps loose text in paragraphs, so that all children are blocks. */
  Element wrapLooseText(Element parent) {
    if (!Indentation.holdsText(parent)) {
      return parent;
    }
    warnAboutLooseText(parent);
    return withParagraphs(parent);
  }

  /** Wraps the loose text of a list's items or definitions in paragraphs, with a single warning. */
  Element wrapLooseTextInList(Element list) {
    List<Element> parts = list.children().stream().map(Element.class::cast).toList();
    Predicate<Element> isLoose = part -> !part.tag().equals("dt") && Indentation.holdsText(part);
    parts.stream().filter(isLoose).findFirst().ifPresent(this::warnAboutLooseText);
    return list.withChildren(
        parts.stream().map(part -> isLoose.test(part) ? withParagraphs(part) : part).toList());
  }

  /** Returns an unpublished block that keeps a block from merging with the one before it. */
  Element separatorBefore(Element block) {
    warnings.warn(
        UNWRITABLE_ELEMENT,
        block,
        "this verbatim text would merge with the one before it, so an empty comment is written between them");
    return Element.of("comment");
  }

  private void warnAboutLooseText(Element parent) {
    if (parent.children().stream()
        .allMatch(
            child ->
                child instanceof Element inner
                    ? Tags.of(inner.tag()).isTreeBlock()
                    : WhitespaceTrimmer.isBlank(child))) {
      warnings.warn(
          UNWRITABLE_SPACE,
          parent,
          "Markup cannot keep white space between blocks, so it is left out");
    } else {
      warnings.warnOnce(
          parent.tag(),
          UNWRITABLE_ELEMENT,
          parent,
          "in Markup "
              + parent.tag()
              + " holds only blocks, so its text is written as a paragraph");
    }
  }

  private static Element withParagraphs(Element parent) {
    List<Node> blocks = new ArrayList<>();
    List<Node> loose = new ArrayList<>();
    for (Node child : parent.children()) {
      if (child instanceof Element element && Tags.of(element.tag()).isTreeBlock()) {
        moveIntoParagraph(loose, blocks);
        blocks.add(element);
      } else {
        loose.add(child);
      }
    }
    moveIntoParagraph(loose, blocks);
    return parent.withChildren(blocks);
  }

  private static void moveIntoParagraph(List<Node> loose, List<Node> blocks) {
    if (!loose.stream().allMatch(WhitespaceTrimmer::isBlank)) {
      Range range = loose.get(0).range().through(loose.get(loose.size() - 1).range());
      blocks.add(new Element("p", Map.of(), loose, range));
    }
    loose.clear();
  }

  private Element element(Element element) {
    String name = writable(element.tag(), dialect::isName, UNWRITABLE_ELEMENT, element);
    return new Element(name, attributesOf(element), element.children(), element.range());
  }

  private Map<String, String> attributesOf(Element element) {
    if (element.attributes().isEmpty() || dialect.constructs().implies(element)) {
      return element.attributes();
    }
    Map<String, String> kept = new LinkedHashMap<>();
    if (dialect.edition() > 1) {
      element
          .attributes()
          .forEach(
              (name, value) ->
                  kept.merge(
                      writable(name, dialect::isAttributeName, UNWRITABLE_ATTRIBUTE, element),
                      value,
                      (first, second) -> first + " " + second));
    } else {
      String attributes =
          element.attributes().entrySet().stream()
              .map(attribute -> attribute.getKey() + "=\"" + attribute.getValue() + "\"")
              .collect(Collectors.joining(" "));
      // A title is the author's text, so each distinct one gets a warning that quotes it.
      String kind = element.attributes().keySet() + element.attribute("title").orElse("");
      warnings.warnOnce(
          kind,
          UNWRITABLE_ATTRIBUTE,
          element,
          "Markup has no attributes, so " + element.tag() + " is written without " + attributes,
          "--edition 2 keeps them");
    }
    return kept;
  }

  private String writable(String name, Predicate<String> isName, Code code, Element place) {
    if (isName.test(name)) {
      return name;
    }
    String other = sanitizeName(name);
    warnings.warn(
        code, place, "'" + name + "' cannot be a name in Markup, so it is written as " + other);
    return other;
  }

  private String sanitizeName(String tag) {
    return tag.codePoints()
        .mapToObj(Character::toString)
        .map(character -> dialect.isName(character) ? character : "_")
        .collect(Collectors.joining());
  }

  private Text text(Node run) {
    String text = characters.fit(run, warnings.reporter);
    if (text.contains("\t")) {
      warnings.warn(
          UNWRITABLE_SPACE, run, "Markup reads a tab as eight spaces, so it is written as those");
    }
    if (text.contains("\r")) {
      warnings.warn(
          UNWRITABLE_SPACE,
          run,
          "Markup reads a carriage return as a line end, so it is written as a line feed");
    }
    return new Text(
        text.replace("\t", " ".repeat(Syntax.TAB_WIDTH)).replace("\r\n", "\n").replace('\r', '\n'),
        run.range());
  }
}
