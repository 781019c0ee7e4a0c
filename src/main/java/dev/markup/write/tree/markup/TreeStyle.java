package dev.markup.write.tree.markup;

import dev.markup.options.ReadOptions;
import dev.markup.read.markup.Syntax;
import dev.markup.schema.MarkupForm;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Chooses syntax from the tree alone: the simplest that reads back as the same tree. */
final class TreeStyle implements Style {
  private final Set<String> customSubdocuments;
  private final FormSelector forms;
  private final MarkupNormalizer normalizer;

  /** A mode line adds {@code customSubdocuments} to the default sub-document tags. */
  TreeStyle(Set<String> customSubdocuments, MarkupNormalizer normalizer) {
    Set<String> subdocuments = new HashSet<>(ReadOptions.defaults().subdocuments());
    subdocuments.addAll(customSubdocuments);
    this.customSubdocuments = customSubdocuments;
    this.forms = new FormSelector(subdocuments);
    this.normalizer = normalizer;
  }

  @Override
  public List<Block> blocksOf(Element body) {
    List<Block> blocks = new ArrayList<>();
    if (!customSubdocuments.isEmpty()) {
      blocks.add(modeLine("; subdocs: " + String.join(", ", customSubdocuments) + ";"));
    }
    for (Block block : choose(body, false)) {
      if (!blocks.isEmpty() && wouldMerge(blocks.get(blocks.size() - 1), block)) {
        // A mode line separates them and leaves nothing in the tree.
        blocks.add(modeLine(""));
      }
      blocks.add(block);
    }
    return normalize(blocks);
  }

  @Override
  public List<Block> blocksIn(Block parent) {
    boolean precedesCloser =
        parent.form() == MarkupForm.SUBDOCUMENT
            || (parent.precedesCloser() && parent.form().endsWithLastChild());
    if (parent.form().isList()) {
      return listChildren(normalizer.wrapLooseTextInList(parent.element()), precedesCloser);
    }
    List<Block> blocks = new ArrayList<>();
    for (Block block : choose(parent.element(), precedesCloser)) {
      addSeparated(blocks.isEmpty() ? block.tight(parent.form().isItem()) : block, blocks);
    }
    return normalize(blocks);
  }

  @Override
  public SpanForm formOf(Element span) {
    return switch (span.tag()) {
      case "link" -> SpanForm.BRACKETS;
      case "key" -> SpanForm.BAR;
      default -> SpanForm.TAG;
    };
  }

  @Override
  public boolean endsTightly(Element section) {
    return false;
  }

  @Override
  public Optional<List<String>> sourceLines(Block block) {
    return Optional.empty();
  }

  private List<Block> choose(Element parent, boolean lastPrecedesCloser) {
    List<Node> children = normalizer.wrapLooseText(parent).children();
    List<Block> blocks = new ArrayList<>();
    for (Node child : children) {
      boolean precedesCloser = lastPrecedesCloser && blocks.size() == children.size() - 1;
      Element element = (Element) child;
      blocks.add(new Block(forms.formOf(element, precedesCloser), element, false, precedesCloser));
    }
    return blocks;
  }

  private List<Block> listChildren(Element list, boolean lastPrecedesCloser) {
    List<Element> listChildren = list.children().stream().map(Element.class::cast).toList();
    boolean isShort = listChildren.stream().allMatch(TreeStyle::isOneParagraph);
    List<Block> blocks = new ArrayList<>();
    MarkupForm before = Tags.of(list.tag()).form();
    for (Element child : listChildren) {
      MarkupForm form = MarkupForm.ofListChild(list, child);
      boolean isTight = form.isItem() ? isShort : before == MarkupForm.TERM;
      boolean precedesCloser = lastPrecedesCloser && blocks.size() == listChildren.size() - 1;
      blocks.add(new Block(form, normalizer.content(child, form, false), isTight, precedesCloser));
      before = form;
    }
    return blocks;
  }

  private static boolean isOneParagraph(Element item) {
    return item.children().size() == 1 && FormSelector.hasTag(item.children().get(0), "p");
  }

  /** Adds a block. If it would merge with the previous one, one of the two becomes a section. */
  private void addSeparated(Block block, List<Block> blocks) {
    int last = blocks.size() - 1;
    if (last < 0 || !wouldMerge(blocks.get(last), block)) {
      blocks.add(block);
    } else if (canBeSection(block)) {
      blocks.add(asSection(block));
    } else if (canBeSection(blocks.get(last))) {
      blocks.set(last, asSection(blocks.get(last)));
      blocks.add(block);
    } else {
      blocks.add(Block.of(MarkupForm.LINE_SECTION, normalizer.separatorBefore(block.element())));
      blocks.add(block);
    }
  }

  private static boolean wouldMerge(Block first, Block second) {
    boolean isOpenEnded = first.form() == MarkupForm.QUOTE || first.form().isList();
    return switch (second.form()) {
      case QUOTE -> isOpenEnded && first.form() != MarkupForm.LIST;
      case LIST, DEFINITION_LIST ->
          isOpenEnded && first.element().tag().equals(second.element().tag());
      case VERBATIM ->
          first.form() == MarkupForm.VERBATIM
              || (isOpenEnded
                  && WhitespaceTrimmer.verbatim(second.element().text()).startsWith(" "));
      default -> false;
    };
  }

  private boolean canBeSection(Block block) {
    return block.form() != MarkupForm.VERBATIM || forms.fitsOneLine(block.element());
  }

  private Block asSection(Block block) {
    return Block.of(forms.sectionFor(block.element()), block.element());
  }

  /** Normalises each block for its form, and makes runs of similar one-line blocks tight. */
  private List<Block> normalize(List<Block> chosen) {
    List<Block> blocks = new ArrayList<>();
    for (Block block : chosen) {
      boolean isTight =
          blocks.isEmpty() ? block.isTight() : continuesRun(blocks.get(blocks.size() - 1), block);
      Element normalized =
          normalizer.content(block.element(), block.form(), block.precedesCloser());
      blocks.add(new Block(block.form(), normalized, isTight, block.precedesCloser()));
    }
    return blocks;
  }

  private static boolean continuesRun(Block first, Block second) {
    return (first.form() == MarkupForm.LINK_DEFINITION || first.form() == MarkupForm.LINE_SECTION)
        && first.form() == second.form()
        && first.element().tag().equals(second.element().tag());
  }

  private static Block modeLine(String moreSettings) {
    return Block.modeLine(
        Syntax.MODE_LINE_MARK + " mode: markup" + moreSettings + " " + Syntax.MODE_LINE_MARK);
  }
}
