package dev.markup.read.commonmark;

import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.ThematicBreak;
import org.jspecify.annotations.Nullable;

/** Converts the library's nodes that hold no others. */
final class Literals {
  private static final Map<String, String> HTML = Map.of("format", "html");
  private static final Map<String, String> DISPLAYED = Map.of("display", "block");

  private Literals() {}

  /** Returns null for any other node, and for text. */
  static @Nullable Element convert(Node node, Range range, boolean isGfm) {
    if (node instanceof Code code) {
      return element("code", Map.of(), code.getLiteral(), range);
    } else if (node instanceof FencedCodeBlock fenced) {
      return fenced(fenced, range, isGfm);
    } else if (node instanceof IndentedCodeBlock code) {
      return element("pre", Map.of(), withoutLineEnd(code.getLiteral()), range);
    } else if (node instanceof HtmlInline html) {
      return element("raw", HTML, html.getLiteral(), range);
    } else if (node instanceof HtmlBlock html) {
      return element("raw", HTML, html.getLiteral() + "\n", range);
    } else if (node instanceof HardLineBreak || node instanceof ThematicBreak) {
      return element(node instanceof HardLineBreak ? "br" : "hr", Map.of(), "", range);
    }
    return isGfm ? ofGitHub(node, range) : null;
  }

  /** Returns the text of a node and all that is in it, without recursion. */
  static String textOf(Node root) {
    StringBuilder text = new StringBuilder();
    Deque<Node> rest = new ArrayDeque<>(List.of(root));
    while (!rest.isEmpty()) {
      Node node = rest.pop();
      Element literal = convert(node, Range.NONE, true);
      boolean separates =
          node instanceof SoftLineBreak
              || node instanceof HardLineBreak
              || node instanceof org.commonmark.node.Block;
      text.append(separates ? " " : "");
      text.append(
          node instanceof org.commonmark.node.Text run
              ? run.getLiteral()
              : literal == null ? "" : literal.text());
      for (Node child = node.getLastChild(); child != null; child = child.getPrevious()) {
        rest.push(child);
      }
    }
    return text.toString();
  }

  private static @Nullable Element ofGitHub(Node node, Range range) {
    if (node instanceof Formula formula) {
      return formula.isDisplayed
          ? element("math", DISPLAYED, formula.tex, range)
          : element("math", Map.of(), formula.tex.replace('\n', ' '), range);
    } else if (node instanceof MathBlockParser.Display display) {
      return element("math", DISPLAYED, display.tex.toString(), range);
    } else if (node instanceof FootnoteReference note) {
      return element("note_ref", Map.of("name", Whitespace.key(note.getLabel())), "", range);
    } else if (node instanceof TaskListItemMarker task) {
      return element("span", Map.of("class", "checkbox"), task.isChecked() ? "☑" : "☐", range);
    }
    return null;
  }

  /** As in mdBook, a comma can end the language too. */
  private static Element fenced(FencedCodeBlock code, Range range, boolean isGfm) {
    String text = withoutLineEnd(code.getLiteral());
    String[] words = code.getInfo().split("[\\s,]+", 2);
    if (isGfm && code.getInfo().equals("math")) {
      return element("math", DISPLAYED, text, range);
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("language", words[0]);
    attributes.put("options", words.length > 1 ? words[1] : "");
    attributes.values().removeIf(String::isEmpty);
    return element("pre", attributes, text, range);
  }

  private static String withoutLineEnd(String text) {
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }

  private static Element element(
      String tag, Map<String, String> attributes, String text, Range range) {
    return new Element(tag, attributes, List.of(new Text(text, range)), range);
  }
}
