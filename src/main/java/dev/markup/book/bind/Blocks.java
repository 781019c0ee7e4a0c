package dev.markup.book.bind;

import dev.markup.book.Alignment;
import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Inline;
import dev.markup.book.Style;
import dev.markup.diagnostic.Code;
import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Sets the standard blocks. */
final class Blocks {
  private static final int MOST_DIGITS = 9;

  private final Binding binding;
  private final Flow flow;
  private final AttributeReader attributes;
  private boolean isInOutline = true;

  Blocks(Binding binding, Flow flow) {
    this.binding = binding;
    this.flow = flow;
    this.attributes = flow.attributes;
  }

  /** Sets something that stands beside the book's main text. */
  List<Block> aside(Supplier<List<Block>> setter) {
    boolean before = isInOutline;
    isInOutline = false;
    List<Block> blocks = setter.get();
    isInOutline = before;
    return blocks;
  }

  void add(Element element, Meaning meaning, Parts out) {
    Attributes own =
        meaning == Meaning.HEADER ? attributes.readHeader(element) : attributes.read(element);
    List<Node> children = element.children();
    switch (meaning) {
      case PARAGRAPH ->
          out.addBlocks(Paragraphs.carrying(own, flow.parts(children).asBlocks(false)));
      case HEADER -> out.add(heading(own, element));
      case VERBATIM -> addVerbatim(own, element, out);
      case QUOTE -> out.add(new Block.Quote(own, flow.aside(children)));
      case GROUP -> out.add(group(own, element));
      case RULE, CONTENTS -> {
        out.addBlocks(
            meaning == Meaning.RULE ? List.of(new Block.Rule(own, false)) : contents(own, element));
        out.addBlocks(flow.parts(children).asBlocks(false));
      }
      case LIST -> out.addBlocks(list(own, element));
      case DEFINITIONS -> out.addBlocks(definitions(own, element));
      case TABLE -> out.addBlocks(new Tables(flow).set(own, element));
      default -> throw new IllegalStateException(element.tag() + " is outside its list or table");
    }
  }

  private Block heading(Attributes own, Element header) {
    List<Inline> content = Paragraphs.trimmed(flow.phrase(header.children()));
    Block.Heading heading =
        new Block.Heading(own, Meaning.headerLevel(header.tag()), content, isInOutline);
    if (isInOutline) {
      binding.outline.add(heading);
    }
    return heading;
  }

  /** Tags in verbatim text give only their text. A note cannot, so it is marked below the block. */
  private void addVerbatim(Attributes own, Element pre, Parts out) {
    StringBuilder text = new StringBuilder();
    collectVerbatim(pre, text);
    String language =
        pre.attribute("language")
            .map(name -> Whitespace.single(name).strip().replace(' ', '-'))
            .orElse("");
    out.add(new Block.Verbatim(own, new Inline.Words(text.toString(), pre.range()), language));
    out.addBlocks(flow.parts(Nodes.notesIn(pre)).asBlocks(false));
  }

  private static void collectVerbatim(Element element, StringBuilder text) {
    element.attribute("alt").ifPresent(text::append);
    boolean followsBlock = false;
    for (Node child : element.children()) {
      boolean startsLine = (followsBlock || Meaning.isBlock(child)) && !text.isEmpty();
      text.append(startsLine || Nodes.is(child, "br") ? "\n" : "");
      followsBlock = Meaning.isBlock(child);
      if (child instanceof Text run) {
        text.append(run.text());
      } else if (!Nodes.isMark(child)) {
        collectVerbatim((Element) child, text);
      }
    }
  }

  private Block group(Attributes own, Element element) {
    boolean isSection = element.tag().equals("section");
    if (Nodes.isDivider(element)) {
      return new Block.Rule(own, true);
    }
    List<Block> blocks = flow.body(element.children()).asBlocks(true);
    if (element.tag().equals("attribution")) {
      return new Block.Group(
          own.withClass("attribution"),
          Styles.standard("attribution"),
          element.attribute("to").isPresent()
              ? attributes.alignment(element, "to")
              : Alignment.RIGHT,
          false,
          blocks);
    }
    return new Block.Group(own, Style.NONE, attributes.alignment(element, "to"), isSection, blocks);
  }

  private List<Block> contents(Attributes own, Element toc) {
    if (isInOutline && binding.outline.placeContents()) {
      return List.of(new Block.Contents(own));
    }
    binding.faults.report(
        Code.UNWRITABLE_ELEMENT,
        "a book has one table of contents, outside quotes, lists, tables and notes, so this one is left out",
        "move or remove it",
        toc.range());
    return Paragraphs.carrying(own, List.of());
  }

  private List<Block> list(Attributes own, Element list) {
    List<Block.Item> items = new ArrayList<>();
    int number = list.tag().equals("ol") ? number(list, "start").orElse(1) - 1 : 0;
    for (Element item : Strays.members(list.children(), "li")) {
      Optional<Integer> written = number(item, "value");
      number = written.orElse(number + 1);
      items.add(
          new Block.Item(
              attributes.read(item), number, written.isPresent(), flow.member(item.children())));
    }
    return items.isEmpty()
        ? Paragraphs.carrying(own, List.of())
        : List.of(new Block.Items(own, list.tag().equals("ol"), items));
  }

  private Optional<Integer> number(Element element, String attribute) {
    return binding.faults.checked(
        element.attribute(attribute),
        value -> Optional.of(value).filter(Blocks::isNumber).map(Integer::valueOf),
        "a number of at most nine digits",
        element.range());
  }

  private static boolean isNumber(String value) {
    String digits = value.startsWith("-") ? value.substring(1) : value;
    return !digits.isEmpty()
        && digits.length() <= MOST_DIGITS
        && digits.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private List<Block> definitions(Attributes own, Element list) {
    List<Block.Entry> entries = new ArrayList<>();
    for (Element entry : Strays.members(list.children(), "dd", "dt")) {
      boolean isTerm = entry.tag().equals("dt");
      Attributes ofEntry = attributes.read(entry);
      entries.add(
          new Block.Entry(
              ofEntry,
              isTerm,
              isTerm ? flow.line(entry.children()) : flow.member(entry.children())));
    }
    if (entries.isEmpty()) {
      return Paragraphs.carrying(own, List.of());
    }
    if (!entries.get(0).isTerm()) {
      entries.add(0, new Block.Entry(Attributes.NONE, true, List.of()));
    }
    if (entries.get(entries.size() - 1).isTerm()) {
      entries.add(new Block.Entry(Attributes.NONE, false, List.of()));
    }
    return List.of(new Block.Definitions(own, entries));
  }
}
