package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.DefinitionList;
import dev.markup.book.model.ItemList;
import dev.markup.schema.TagSpec;
import dev.markup.tree.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rules for lists and definition lists. */
final class ListRules {
  private static final int MAX_DIGITS = 9;

  private final BookContext context;
  private final Lowering lowering;
  private final AttributeReader attributes;

  ListRules(BookContext context, Lowering lowering, AttributeReader attributes) {
    this.context = context;
    this.lowering = lowering;
    this.attributes = attributes;
  }

  void itemList(Element list, TagSpec spec, Scope scope, ContentBuilder out) {
    Attributes own = attributes.read(list, scope);
    boolean isNumbered = list.tag().equals("ol");
    List<ItemList.Item> items = new ArrayList<>();
    int number = isNumbered ? number(list, "start").orElse(1) - 1 : 0;
    for (Element item : ImpliedElements.members(list.children(), "li")) {
      Optional<Integer> written = number(item, "value");
      number = written.isPresent() ? written.get() : number + 1;
      items.add(
          new ItemList.Item(
              attributes.read(item, scope),
              number,
              written.isPresent(),
              lowering.itemBody(item.children(), scope.in(item))));
    }
    if (items.isEmpty()) {
      out.addBlocks(Paragraphs.withAttributes(own, List.of()));
    } else {
      out.add(new ItemList(own, isNumbered, items));
    }
  }

  void definitionList(Element list, TagSpec spec, Scope scope, ContentBuilder out) {
    Attributes own = attributes.read(list, scope);
    List<DefinitionList.Entry> entries = new ArrayList<>();
    for (Element entry : ImpliedElements.members(list.children(), "dd", "dt")) {
      boolean isTerm = entry.tag().equals("dt");
      entries.add(
          new DefinitionList.Entry(
              attributes.read(entry, scope),
              isTerm,
              isTerm
                  ? lowering.line(entry.children(), scope.in(entry))
                  : lowering.itemBody(entry.children(), scope.in(entry))));
    }
    if (entries.isEmpty()) {
      out.addBlocks(Paragraphs.withAttributes(own, List.of()));
      return;
    }
    if (!entries.get(0).isTerm()) {
      entries.add(0, new DefinitionList.Entry(Attributes.NONE, true, List.of()));
    }
    if (entries.get(entries.size() - 1).isTerm()) {
      entries.add(new DefinitionList.Entry(Attributes.NONE, false, List.of()));
    }
    out.add(new DefinitionList(own, entries));
  }

  private Optional<Integer> number(Element element, String attribute) {
    return context
        .diagnostics()
        .parse(
            element.attribute(attribute),
            value -> Optional.of(value).filter(ListRules::isNumber).map(Integer::valueOf),
            "a number of at most nine digits",
            element.range());
  }

  private static boolean isNumber(String value) {
    String digits = value.startsWith("-") ? value.substring(1) : value;
    return !digits.isEmpty()
        && digits.length() <= MAX_DIGITS
        && digits.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
