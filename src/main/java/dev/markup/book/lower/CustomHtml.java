package dev.markup.book.lower;

import dev.markup.book.context.BookContext;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.diagnostic.Code;
import dev.markup.extension.HtmlBuilder;
import dev.markup.html.HtmlNames;
import dev.markup.notation.XmlText;
import dev.markup.text.Urls;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the calls of a {@link TagRenderer} into raw tags, with ordinary content between them. */
final class CustomHtml implements HtmlBuilder {
  private static final Pattern NAME = Pattern.compile("[a-zA-Z][a-zA-Z0-9_.-]*");
  private static final Pattern CODE_ATTRIBUTE = Pattern.compile("(?i)on.*|srcdoc");
  private static final Set<String> URL_ATTRIBUTES =
      Set.of("href", "src", "action", "formaction", "data", "poster", "cite");

  private final BookContext context;
  private final Lowering lowering;
  private final Scope scope;
  private final Range place;
  private final Element element;
  private final Consumer<ContentBuilder> usual;
  private final ContentBuilder content = new ContentBuilder(0);
  private final Deque<String> open = new ArrayDeque<>();
  private @Nullable Map<String, String> pendingAttributes;
  private boolean hasBlockElement;
  private boolean hasUsualHtml;

  CustomHtml(
      BookContext context,
      Lowering lowering,
      Scope scope,
      Element element,
      Consumer<ContentBuilder> usual) {
    this.element = element;
    this.usual = usual;
    this.context = context;
    this.lowering = lowering;
    this.scope = scope.outsideOutline();
    this.place = element.range();
  }

  @Override
  public HtmlBuilder open(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (!NAME.matcher(name).matches() || HtmlNames.CODE.contains(lowerCase)) {
      throw new IllegalArgumentException("a renderer cannot write the element '" + name + "'");
    }
    startContent();
    hasBlockElement |= HtmlNames.isBlock(lowerCase);
    open.push(name);
    pendingAttributes = new LinkedHashMap<>();
    return this;
  }

  @Override
  public HtmlBuilder attribute(String name, String value) {
    if (pendingAttributes == null) {
      throw new IllegalStateException("an attribute must come directly after open");
    } else if (!NAME.matcher(name).matches() || CODE_ATTRIBUTE.matcher(name).matches()) {
      throw new IllegalArgumentException("a renderer cannot write the attribute '" + name + "'");
    }
    String kind = name.toLowerCase(Locale.ROOT);
    String prefix = context.options().idPrefix();
    String text = printable(value);
    if (URL_ATTRIBUTES.contains(kind) && context.isUnsafeUrl(text)) {
      context
          .diagnostics()
          .report(
              Code.UNSAFE_LINK,
              "a " + Urls.scheme(text) + ": URL could do harm, so it is left out",
              context.adviceOnTrust(),
              place);
    } else if (kind.equals("href") && text.startsWith("#")) {
      pendingAttributes.put(name, "#" + prefix + text.substring(1));
    } else {
      pendingAttributes.put(name, kind.equals("id") ? prefix + text : text);
    }
    return this;
  }

  @Override
  public HtmlBuilder text(String text) {
    startContent();
    content.add(new Inline.Text(printable(text), place));
    return this;
  }

  @Override
  public HtmlBuilder content(List<? extends Node> nodes) {
    startContent();
    if (nodes.equals(List.of(element))) {
      hasUsualHtml = true;
      usual.accept(content);
    } else {
      lowering.addMixed(List.copyOf(nodes), scope, content);
    }
    return this;
  }

  boolean hasUsualHtml() {
    return hasUsualHtml;
  }

  @Override
  public HtmlBuilder end() {
    if (open.isEmpty()) {
      throw new IllegalStateException("no element is open");
    } else if (HtmlNames.VOID.contains(open.getFirst())) {
      writeStartTag("/>");
      open.pop();
    } else {
      writeStartTag(">");
      content.add(new Inline.Raw("</" + open.pop() + ">"));
    }
    return this;
  }

  /** Adds the result as blocks if it has one, since a paragraph could not hold that. */
  void finish(Attributes anchor, boolean isBlockTag, ContentBuilder out) {
    while (!open.isEmpty()) {
      end();
    }
    boolean isBlock = isBlockTag || hasBlockElement || content.hasBlocks();
    if (isBlock && !scope.isInlineOnly()) {
      List<Block> blocks = content.toBlocks(true);
      out.addBlocks(anchor.isEmpty() ? blocks : List.of(Block.Group.plain(anchor, blocks)));
    } else {
      out.add(Inline.Span.plain(anchor, content.toInlines()));
    }
  }

  private void startContent() {
    if (!open.isEmpty() && HtmlNames.VOID.contains(open.getFirst())) {
      throw new IllegalStateException(open.getFirst() + " has no content, so end it first");
    }
    writeStartTag(">");
  }

  private void writeStartTag(String end) {
    if (pendingAttributes != null) {
      StringBuilder tag = new StringBuilder("<").append(open.getFirst());
      pendingAttributes.forEach(
          (name, value) ->
              tag.append(' ')
                  .append(name)
                  .append("=\"")
                  .append(XmlText.escapeValue(value))
                  .append('"'));
      content.add(new Inline.Raw(tag.append(end).toString()));
      pendingAttributes = null;
    }
  }

  private String printable(String text) {
    return context.characters().fit(new Text(text, place), context.diagnostics());
  }
}
