package dev.markup.html;

import dev.markup.report.Messages;
import dev.markup.schema.Nesting;
import dev.markup.schema.TagKind;
import dev.markup.schema.TagSpec;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.TextNode;

/** Converts the elements that jsoup has made of an {@link HtmlSource}. */
final class DomConverter {
  private static final Pattern WHITE_SPACE = Pattern.compile("[ \t\r\n\f]++");

  private final HtmlSource source;
  private final int room;
  private final RawHtml.Listener listener;

  /** The place of the last tag. */
  private Range range;

  private boolean isVerbatim;

  DomConverter(HtmlSource source, int room, RawHtml.Listener listener) {
    this.source = source;
    this.room = room;
    this.listener = listener;
    this.range = source.start();
  }

  List<Node> childrenOf(org.jsoup.nodes.Element parent, Nesting nesting) {
    List<Node> children = new ArrayList<>();
    for (var child : parent.childNodes()) {
      if (child instanceof org.jsoup.nodes.Element element && !addIfNode(element, children)) {
        add(element, nesting, children);
      } else if (child instanceof TextNode text) {
        addText(text.getWholeText(), children);
      }
    }
    return children;
  }

  private boolean addIfNode(org.jsoup.nodes.Element element, List<Node> out) {
    HtmlSource.Entry entry = source.entryOf(element);
    range = entry == null ? range : entry.range();
    return entry != null && entry.node() != null && out.add(entry.node());
  }

  private void add(org.jsoup.nodes.Element html, Nesting around, List<Node> out) {
    String name = html.normalName();
    String tag =
        name.equals("a") && !html.hasAttr("href") && !html.hasAttr("src")
            ? "span"
            : HtmlNames.tagFor(name);
    if (tag == null) {
      out.addAll(childrenOf(html, around));
    } else if (around.inside(tag).levels() > room) {
      listener.tooDeep(range);
      addFlattened(html, out);
    } else {
      Range own = range;
      Map<String, String> attributes =
          HtmlAttributes.of(
              html,
              name.equals("a") ? "link" : tag,
              left -> listener.leftOut("the attribute " + Messages.quoted(left), own));
      boolean wasVerbatim = isVerbatim;
      isVerbatim |= tag.equals("pre");
      List<Node> children = tidied(tag, childrenOf(html, around.inside(tag)));
      isVerbatim = wasVerbatim;
      warnOfFlattening(html, tag, children, own);
      Element element = aligned(finished(html, new Element(tag, attributes, children, own)));
      out.addAll(
          element.tag().equals("span") && element.attributes().isEmpty()
              ? element.children()
              : List.of(element));
    }
  }

  /** A listing holds only text, and a link only a line. */
  private void warnOfFlattening(
      org.jsoup.nodes.Element html, String tag, List<Node> children, Range place) {
    if (tag.equals("pre") && !isVerbatim && html.selectFirst("a[href], img") != null) {
      listener.leftOut("a link's target or a picture inside <pre>", place);
    } else if (tag.equals("link")
        && children.stream()
            .anyMatch(
                child ->
                    RawHtml.isBlock(child)
                        && (children.size() > 1 || !((Element) child).tag().equals("p")))) {
      listener.leftOut("the layout of the blocks inside <a>", place);
    }
  }

  private static List<Node> tidied(String tag, List<Node> children) {
    TagSpec spec = Tags.of(tag);
    boolean isContainer = spec.kind() == TagKind.GROUP || spec.kind() == TagKind.QUOTE;
    if (tag.equals("pre") || !(spec.kind().isBlock() || tag.equals("caption"))) {
      return children.stream().anyMatch(Paragraphs::isBlock)
          ? Paragraphs.tidied(children, true)
          : children;
    }
    return Paragraphs.tidied(children, isContainer);
  }

  /** Gives an element what its HTML name means beyond its tag. */
  private Element finished(org.jsoup.nodes.Element html, Element element) {
    String name = html.normalName();
    return switch (name) {
      case "pre" -> listing(html, element);
      case "figure" -> figure(element);
      case "summary" -> withClass(element.withChildren(List.of(wrapped("b", element))), name);
      case "details", "figcaption", "kbd", "mark", "small" -> withClass(element, name);
      case "center" -> element.withAttribute("align", "center");
      case "q" ->
          element.withChildren(List.of(Text.of("“"), wrapped("span", element), Text.of("”")));
      case "audio", "video" -> player(html, element);
      case "img" -> html.hasAttr("src") ? element : withoutSource(element);
      case "a" ->
          html.hasAttr("src") && element.text().isBlank()
              ? element.withChildren(List.of(new Text(html.attr("src"), range)))
              : element;
      default -> element;
    };
  }

  private static Element listing(org.jsoup.nodes.Element html, Element pre) {
    org.jsoup.nodes.Element code = html.selectFirst("code[class^=language-]");
    Element listing =
        pre.children().size() == 1
                && pre.children().get(0) instanceof Element only
                && only.tag().equals("code")
            ? pre.withChildren(only.children())
            : pre;
    if (listing.children().size() == 1 && listing.children().get(0) instanceof Text text) {
      listing = listing.withChildren(List.of(new Text(text.text().stripTrailing(), text.range())));
    }
    return code == null
        ? listing
        : listing.withAttribute(
            "language", code.className().substring("language-".length()).split(" ", -1)[0]);
  }

  /** One picture with a caption is a figure. Anything else stays a group of blocks. */
  private static Element figure(Element group) {
    Map<Boolean, List<Element>> parts =
        group.children().stream()
            .map(Element.class::cast)
            .collect(
                Collectors.partitioningBy(
                    part -> part.attribute("class").orElse("").startsWith("figcaption")));
    List<Element> captions = parts.getOrDefault(true, List.of());
    List<Element> others = parts.getOrDefault(false, List.of());
    if (captions.size() == 1
        && others.size() == 1
        && others.get(0).tag().equals("p")
        && others.get(0).children().size() == 1
        && others.get(0).children().get(0) instanceof Element image
        && image.tag().equals("img")
        && !(image.attribute("id").isPresent() && group.attribute("id").isPresent())) {
      Map<String, String> attributes = new LinkedHashMap<>(image.attributes());
      group.attributes().forEach(attributes::putIfAbsent);
      return new Element(
          "img", attributes, List.of(wrapped("caption", captions.get(0))), image.range());
    }
    return group;
  }

  private static Element player(org.jsoup.nodes.Element html, Element embed) {
    org.jsoup.nodes.Element file = html.hasAttr("src") ? html : html.selectFirst("source[src]");
    return file == null
        ? wrapped("span", embed)
        : embed.withAttribute("type", html.normalName()).withAttribute("src", file.attr("src"));
  }

  private Element withoutSource(Element image) {
    listener.leftOut("an <img> that has no src", image.range());
    return new Element(
        "span", Map.of(), List.of(new Text(image.attribute("alt").orElse(""), range)), range);
  }

  /** Only cells and groups can be aligned, so any other block gets a group around it. */
  private static Element aligned(Element element) {
    Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
    String side = Set.of("td", "th").contains(element.tag()) ? null : attributes.remove("align");
    if (side == null) {
      return element;
    }
    Element plain = new Element(element.tag(), attributes, element.children(), element.range());
    return (element.tag().equals(HtmlNames.GROUP)
            ? plain
            : new Element(HtmlNames.GROUP, Map.of(), List.of(plain), element.range()))
        .withAttribute("to", side);
  }

  private void addFlattened(org.jsoup.nodes.Element html, List<Node> out) {
    html.traverse(
        (node, depth) -> {
          if (node instanceof TextNode text) {
            addText(text.getWholeText(), out);
          } else if (node instanceof org.jsoup.nodes.Element inner
              && !addIfNode(inner, out)
              && inner.isBlock()) {
            addText(" ", out);
          }
        });
  }

  private void addText(String text, List<Node> out) {
    String words = isVerbatim ? text : WHITE_SPACE.matcher(text).replaceAll(" ");
    boolean followsSpace =
        !out.isEmpty() && out.get(out.size() - 1) instanceof Text last && last.text().endsWith(" ");
    out.add(new Text(followsSpace && !isVerbatim ? words.stripLeading() : words, range));
  }

  private static Element withClass(Element element, String name) {
    return element.withAttribute(
        "class", (name + " " + element.attribute("class").orElse("")).strip());
  }

  private static Element wrapped(String tag, Element content) {
    return new Element(tag, Map.of(), content.children(), content.range());
  }
}
