package dev.markup.book.lower;

import dev.markup.schema.TagSpec;
import dev.markup.tree.Element;

/** Converts the elements of one {@link TagKind} to book nodes. */
@FunctionalInterface
interface LoweringRule {
  void lower(Element element, TagSpec spec, Scope scope, ContentBuilder out);
}
