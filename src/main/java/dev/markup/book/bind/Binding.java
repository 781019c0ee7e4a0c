package dev.markup.book.bind;

import dev.markup.book.Medium;
import dev.markup.notation.Repertoire;
import dev.markup.options.BookOptions;
import dev.markup.source.FileAccess;
import dev.markup.source.Reporter;

/** What all the steps of binding one book share. */
final class Binding {
  final BookOptions options;
  final Medium medium;
  final FileAccess files;
  final Faults faults;
  final Anchors anchors;
  final Styles styles;

  final Outline outline = new Outline();

  /** The index of the chapter that is being set. */
  int chapter;

  Binding(BookOptions options, Medium medium, FileAccess files, Reporter reporter) {
    this.options = options;
    this.medium = medium;
    this.files = files;
    this.faults = new Faults(reporter, options.reading().limits().diagnostics());
    this.anchors = new Anchors(faults, medium, () -> chapter);
    this.styles = new Styles(options.tags(), faults, medium);
  }

  /** Returns the characters that can be published: no controls, and no non-characters. */
  static Repertoire repertoire(Medium medium) {
    return new Repertoire(
        medium.title(),
        c ->
            c < 0xA0
                ? c == '\t' || c == '\n' || c == '\r'
                : c < 0xFDD0 || (c > 0xFDEF && c < 0xFFFE));
  }

  /** Returns whether the output is to be part of some other page, of which nothing is known. */
  boolean isFragment() {
    return options.fragment() && medium.hasFragments();
  }
}
