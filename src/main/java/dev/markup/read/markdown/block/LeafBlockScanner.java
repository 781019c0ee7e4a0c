package dev.markup.read.markdown.block;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ATTRIBUTES;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.END;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.FENCE_CLOSE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.FENCE_OPEN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HEADER;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HEADER_UNDERLINE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.LANGUAGE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.UNDERLINED_HEADER;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.VERBATIM_LINE;

import dev.markup.read.markdown.syntax.AttributeBlock;
import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.read.markdown.syntax.MarkdownDiagnostics;
import java.util.List;
import java.util.Objects;

/** Scans headings and code blocks. */
final class LeafBlockScanner {
  private final DeferredTokens tokens;
  private final MarkdownDiagnostics diagnostics;

  LeafBlockScanner(DeferredTokens tokens, MarkdownDiagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  int hashHeading(ContainerLines container, int at) {
    LineSlice line = container.line(at);
    int level = LineKind.headingLevel(line);
    tokens.add(HEADER, line.to(level));
    LineSlice text = line.from(level).trimmed();
    int attributes = startOfAttributes(text);
    addHeading(
        container, withoutClosingHashes(text.to(attributes).trimmed()), text.from(attributes));
    return at + 1;
  }

  int underlinedHeading(ContainerLines container, int at) {
    LineSlice text = container.line(at).trimmed();
    tokens.addStart(UNDERLINED_HEADER, text);
    int attributes = startOfAttributes(text);
    addHeading(container, text.to(attributes), text.from(attributes));
    tokens.add(HEADER_UNDERLINE, container.line(at + 1).trimmed());
    return at + 2;
  }

  int indentedCode(ContainerLines container, int start) {
    int end = start + 1;
    for (int at = end; at < container.size() && isCode(container.line(at)); at++) {
      end = container.line(at).isBlank() ? end : at + 1;
    }
    addCode(container.lines(start, end), LineSlice.TAB);
    tokens.addEnd(END);
    return end;
  }

  int fencedCode(ContainerLines container, int start) {
    LineSlice opener = container.line(start);
    Fence fence = Objects.requireNonNull(Fence.at(opener));
    tokens.add(FENCE_OPEN, fence.delimiter());
    if (!fence.language().isBlank()) {
      tokens.add(LANGUAGE, fence.language());
    }
    addAttributes(fence.attributes());
    int closer = container.codeAndHtml.closerOfFence(start);
    addCode(container.lines(start + 1, closer), opener.indent());
    tokens.add(FENCE_CLOSE, container.line(closer).trimmed());
    return closer + 1;
  }

  private static boolean isCode(LineSlice line) {
    return line.isBlank() || line.isIndented();
  }

  private void addCode(List<LineSlice> lines, int indent) {
    for (LineSlice line : lines) {
      tokens.add(VERBATIM_LINE, line.outdented(line.isBlank() ? line.length() : indent));
    }
  }

  private void addHeading(ContainerLines container, LineSlice text, LineSlice attributes) {
    tokens.addInline(List.of(text), container.nesting.inside("h1"));
    addAttributes(attributes);
  }

  private void addAttributes(LineSlice attributes) {
    if (!attributes.isBlank()) {
      tokens.add(ATTRIBUTES, attributes);
    }
  }

  /** Attributes must follow text and a space. Returns the line's length if there are none. */
  private static int startOfAttributes(LineSlice text) {
    int start = AttributeBlock.startOfFinal(text.text());
    return text.at(start - 1) == ' ' ? start : text.length();
  }

  private LineSlice withoutClosingHashes(LineSlice text) {
    int end = text.length();
    while (end > 1 && text.at(end - 1) == '#' && text.at(end - 2) != '\\') {
      end--;
    }
    if (end == text.length() - 1 && Character.isLetter(text.at(end - 1))) {
      diagnostics.droppedHash(text.from(end));
    }
    return text.to(end);
  }
}
