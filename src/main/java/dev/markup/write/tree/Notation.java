package dev.markup.write.tree;

import dev.markup.tree.Element;
import java.util.Map;

/** The punctuation of a format that writes a tree just as it is. */
public interface Notation {
  /** Returns the format's name for messages. */
  String name();

  /** Returns whether the format can carry a character that is not half of a surrogate pair. */
  default boolean carries(int c) {
    return true;
  }

  /** Writes the start of an element, with these attributes in place of its own. */
  void open(Element element, Map<String, String> attributes, boolean isEmpty, StringBuilder out);

  /** Writes what stands before each child, given the line break and indentation or nothing. */
  void separate(String layout, StringBuilder out);

  /** Writes text. */
  void text(String text, StringBuilder out);

  /** Writes the end of an element, given the layout for an end that has a line of its own. */
  void close(Element element, boolean isEmpty, String layout, StringBuilder out);
}
