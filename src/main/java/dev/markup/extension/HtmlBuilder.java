package dev.markup.extension;

import dev.markup.tree.Node;
import java.util.List;

/**
 * Builds well-formed HTML in which text stays text. Elements that are left open are ended at the
 * end. Programs do not implement this interface.
 */
public interface HtmlBuilder {
  /**
   * Starts an element. A void one, such as {@code img}, is ended like any other.
   *
   * @throws IllegalArgumentException if the name is not valid, or is {@code script} or {@code
   *     style}
   */
  HtmlBuilder open(String name);

  /**
   * Adds an attribute to the element that was just opened. A URL that could run a script is left
   * out, with a warning.
   *
   * @throws IllegalArgumentException if the name is not valid, or the value would be code, as that
   *     of {@code onclick} or {@code srcdoc}
   * @throws IllegalStateException if anything has followed {@link #open}
   */
  HtmlBuilder attribute(String name, String value);

  /** Adds text. */
  HtmlBuilder text(String text);

  /**
   * Adds nodes as they would be published anywhere else: the element's children, or the element
   * alone for the HTML that it would have with no renderer.
   */
  HtmlBuilder content(List<? extends Node> nodes);

  /**
   * Ends the innermost element.
   *
   * @throws IllegalStateException if none is open
   */
  HtmlBuilder end();
}
