package dev.markup.book.bind;

import dev.markup.book.Medium;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.report.Reporter;
import dev.markup.text.CharacterFilter;

/** What all the steps of binding one book share. */
final class Binding {
  final BookOptions options;
  final Medium medium;
  final Workspace files;
  final Faults faults;
  final Anchors anchors;
  final Styles styles;
  final CharacterFilter repertoire;

  final Outline outline = new Outline();

  /** The index of the chapter that is being set. */
  int chapter;

  Binding(BookOptions options, Medium medium, Workspace files, Reporter reporter) {
    this.options = options;
    this.medium = medium;
    this.files = files;
    this.repertoire = new CharacterFilter(medium.title(), Binding::isPrintable);
    this.faults = new Faults(reporter, options.readOptions().limits().maxDiagnostics());
    this.anchors = new Anchors(faults, medium, () -> chapter);
    this.styles = new Styles(options.tagStyles(), faults, medium);
  }

  /** Returns whether the output is to be part of some other page, of which nothing is known. */
  boolean isFragment() {
    return options.fragment() && medium.hasFragments();
  }

  /** Controls and non-characters cannot be published. */
  private static boolean isPrintable(int c) {
    return c < 0xA0
        ? c == '\t' || c == '\n' || c == '\r'
        : c < 0xFDD0 || (c > 0xFDEF && c < 0xFFFE);
  }
}
