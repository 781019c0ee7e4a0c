package dev.markup.write.tree;

import dev.markup.tree.Element;
import java.util.Map;

/** The syntax of a format that serialises a tree unchanged. */
public interface Notation {
  /** Returns the format's name for messages. */
  String name();

  /** Returns whether the format can represent a character. Lone surrogates are never passed. */
  default boolean carries(int c) {
    return true;
  }

  /** Writes the start of an element, with these attributes in place of its own. */
  void open(Element element, Map<String, String> attributes, boolean isEmpty, StringBuilder out);

  /** Writes what precedes each child. The layout is a line break and indentation, or empty. */
  void separate(String layout, StringBuilder out);

  void text(String text, StringBuilder out);

  /** Writes the end of an element. The layout applies if the end gets a line of its own. */
  void close(Element element, boolean isEmpty, String layout, StringBuilder out);
}
