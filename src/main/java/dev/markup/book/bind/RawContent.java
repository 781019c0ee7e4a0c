package dev.markup.book.bind;

import dev.markup.book.Anchor;
import dev.markup.book.Attributes;
import dev.markup.book.Inline;
import dev.markup.book.Medium;
import dev.markup.book.Part;
import dev.markup.diagnostic.Code;
import dev.markup.read.Wording;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sets one {@code raw} element. Its text is code, and the elements in it are ordinary content. */
final class RawContent {
  private static final Pattern ID =
      Pattern.compile(
          "(?i)\\sid\\s*=\\s*(?:\"([^\"]+)\"|'([^']+)'|([^\\s\"'>]+))|^<a\\s+name\\s*=\\s*[\"']?([^\\s\"'>]+)");
  private static final Set<String> PHRASING =
      Set.of(
          "a", "abbr", "b", "cite", "code", "del", "em", "i", "ins", "kbd", "mark", "q", "s",
          "small", "span", "strong", "sub", "sup", "tt", "u", "var");

  private final Binding binding;
  private final Flow flow;
  private final Element raw;
  private final String format;

  RawContent(Binding binding, Flow flow, Element raw) {
    this.binding = binding;
    this.flow = flow;
    this.raw = raw;
    this.format = Nodes.key(raw.attribute("format").orElse(""));
  }

  void addTo(List<Part> out) {
    boolean passes = binding.options.raw() && binding.medium.takes(format);
    Attributes own = flow.attributes.read(raw);
    if (!own.equals(Attributes.NONE)) {
      out.add(Inline.Styled.plain(own, List.of()));
    }
    for (Node child : raw.children()) {
      if (child instanceof Element) {
        out.addAll(flow.parts(List.of(child)));
        continue;
      }
      if (format.equals("html")) {
        HtmlText.scan(
            child.text(), tag -> addTag(tag, passes, out), text -> addText(text, passes, out));
      }
      if (passes) {
        out.add(new Inline.Raw(child.text()));
      }
    }
    if (!passes && binding.medium != Medium.CHECK) {
      warn();
    }
  }

  private void addText(String text, boolean passes, List<Part> out) {
    if (!passes) {
      out.add(new Inline.Words(Binding.repertoire(binding.medium).replaced(text), raw.range()));
    }
  }

  /** An id in HTML can be linked to, whether or not its tag is kept. */
  private void addTag(String tag, boolean passes, List<Part> out) {
    Matcher id = ID.matcher(tag);
    if (id.find()) {
      Anchor anchor = binding.anchors.create();
      String name =
          IntStream.rangeClosed(1, id.groupCount())
              .mapToObj(id::group)
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
      binding.anchors.write(anchor, name, raw.range());
      if (!passes) {
        out.add(Inline.Styled.plain(new Attributes(anchor, Map.of()), List.of()));
      }
    }
    String name = HtmlText.nameOf(tag);
    if (!passes && !name.isEmpty() && !PHRASING.contains(name)) {
      out.add(name.equals("br") ? new Inline.Break() : Inline.Words.of(" "));
    }
  }

  private void warn() {
    String what =
        format.equals("html")
            ? "the tags of raw HTML are left out, and its text is kept"
            : "raw " + Wording.quoted(format) + " is left out";
    String fix =
        binding.medium.takes(format)
            ? "if you trust the document, give --raw"
            : binding.medium.title() + " cannot take it";
    binding.faults.reportOnceInFile(Code.RAW_LEFT_OUT, what + ", here and later", fix, raw.range());
  }
}
