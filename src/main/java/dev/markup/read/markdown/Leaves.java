package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.ATTRIBUTES;
import static dev.markup.read.markdown.MarkdownExtraParser.END;
import static dev.markup.read.markdown.MarkdownExtraParser.FENCE_CLOSE;
import static dev.markup.read.markdown.MarkdownExtraParser.FENCE_OPEN;
import static dev.markup.read.markdown.MarkdownExtraParser.HEADER;
import static dev.markup.read.markdown.MarkdownExtraParser.HEADER_UNDERLINE;
import static dev.markup.read.markdown.MarkdownExtraParser.LANGUAGE;
import static dev.markup.read.markdown.MarkdownExtraParser.UNDERLINED_HEADER;
import static dev.markup.read.markdown.MarkdownExtraParser.VERBATIM_LINE;

import java.util.List;
import java.util.Objects;

/** Drafts headers and code blocks. */
final class Leaves {
  private final Draft draft;
  private final Faults faults;

  Leaves(Draft draft, Faults faults) {
    this.draft = draft;
    this.faults = faults;
  }

  int hashHeader(Region region, int at) {
    Row row = region.row(at);
    int level = Lead.hashes(row);
    draft.add(HEADER, row.to(level));
    Row text = row.from(level).trimmed();
    int attributes = startOfAttributes(text);
    header(region, withoutClosingHashes(text.to(attributes).trimmed()), text.from(attributes));
    return at + 1;
  }

  int underlinedHeader(Region region, int at) {
    Row text = region.row(at).trimmed();
    draft.addStart(UNDERLINED_HEADER, text);
    int attributes = startOfAttributes(text);
    header(region, text.to(attributes), text.from(attributes));
    draft.add(HEADER_UNDERLINE, region.row(at + 1).trimmed());
    return at + 2;
  }

  int indentedCode(Region region, int start) {
    int end = start + 1;
    for (int at = end; at < region.size() && isCode(region.row(at)); at++) {
      end = region.row(at).isBlank() ? end : at + 1;
    }
    addCode(region.rows(start, end), Row.TAB);
    draft.addEnd(END);
    return end;
  }

  int fencedCode(Region region, int start) {
    Row opener = region.row(start);
    Fence fence = Objects.requireNonNull(Fence.at(opener));
    draft.add(FENCE_OPEN, fence.signs());
    if (!fence.language().isBlank()) {
      draft.add(LANGUAGE, fence.language());
    }
    addAttributes(fence.attributes());
    int closer = region.survey.closerOfFence(start);
    addCode(region.rows(start + 1, closer), opener.indent());
    draft.add(FENCE_CLOSE, region.row(closer).trimmed());
    return closer + 1;
  }

  private static boolean isCode(Row row) {
    return row.isBlank() || row.isIndented();
  }

  private void addCode(List<Row> rows, int indent) {
    for (Row row : rows) {
      draft.add(VERBATIM_LINE, row.outdented(row.isBlank() ? row.length() : indent));
    }
  }

  private void header(Region region, Row text, Row attributes) {
    draft.addPhrase(List.of(text), region.nesting.inside("h1"));
    addAttributes(attributes);
  }

  private void addAttributes(Row attributes) {
    if (!attributes.isBlank()) {
      draft.add(ATTRIBUTES, attributes);
    }
  }

  /** Attributes need text and a space before them. Returns the row's length if there are none. */
  private static int startOfAttributes(Row text) {
    int start = AttributeBlock.startOfFinal(text.text());
    return text.at(start - 1) == ' ' ? start : text.length();
  }

  private Row withoutClosingHashes(Row text) {
    int end = text.length();
    while (end > 1 && text.at(end - 1) == '#' && text.at(end - 2) != '\\') {
      end--;
    }
    if (end == text.length() - 1 && Character.isLetter(text.at(end - 1))) {
      faults.closingHash(text.from(end));
    }
    return text.to(end);
  }
}
