package dev.markup.read.commonmark;

import org.commonmark.node.CustomNode;

/** Maths inside a paragraph. */
final class Formula extends CustomNode {
  final String tex;
  final boolean isDisplayed;

  Formula(String tex, boolean isDisplayed) {
    this.tex = tex;
    this.isDisplayed = isDisplayed;
  }
}
