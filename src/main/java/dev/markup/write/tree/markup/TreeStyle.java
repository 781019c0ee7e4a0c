package dev.markup.write.tree.markup;

import dev.markup.options.ReadOptions;
import dev.markup.read.markup.Constructs;
import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.SpanSyntax;
import dev.markup.read.markup.Syntax;
import dev.markup.read.markup.TagNames;
import dev.markup.schema.MarkupForm;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses syntax from the tree alone: the simplest that reads back as the same tree. */
final class TreeStyle implements Style {
  private final Set<String> customSubdocuments;
  private final Dialect dialect;
  private final TagNames names;
  private final ConstructSelector constructs;
  private final FormSelector forms;
  private final MarkupNormalizer normalizer;

  /**
   * Takes a tree with the standard tags, whatever the grammar calls them.
   *
   * @param customSubdocuments the tags that a mode line adds to the default sub-documents
   * @param plain the elements to write as tags and sections, and not with a dialect's own spellings
   */
  TreeStyle(
      Set<String> customSubdocuments,
      ReadOptions options,
      MarkupNormalizer normalizer,
      Set<Node> plain) {
    this.dialect = new Dialect(options);
    this.names = new TagNames(options);
    Set<String> subdocuments = new HashSet<>(customSubdocuments);
    options.subdocuments().forEach(tag -> subdocuments.add(names.swap(tag)));
    this.customSubdocuments = customSubdocuments;
    this.constructs = new ConstructSelector(dialect, names, plain);
    this.forms = new FormSelector(subdocuments, dialect, names, constructs);
    this.normalizer = normalizer;
  }

  @Override
  public List<Block> blocksOf(Element body) {
    List<Block> blocks = new ArrayList<>();
    String settings =
        dialect.edition() > 1 && body.walk().anyMatch(this::needsEdition2) ? "; edition: 2" : "";
    if (!customSubdocuments.isEmpty()) {
      settings +=
          "; subdocs: " + String.join(", ", customSubdocuments.stream().map(names::swap).toList());
    }
    if (!settings.isEmpty()) {
      blocks.add(modeLine(settings + ";"));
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
  public Optional<SpanSyntax> syntaxOf(Element span, @Nullable Node next) {
    if (FormSelector.isBare(span, "link")) {
      return Optional.of(dialect.constructs().link());
    } else if (FormSelector.isBare(span, "key")) {
      return Optional.of(dialect.constructs().key());
    }
    return constructs.forSpan(span, next);
  }

  @Override
  public String nameOf(Element element) {
    return names.swap(element.tag());
  }

  @Override
  public boolean hasHead(Element table) {
    return FormSelector.hasTag(table.children().get(0), "thead");
  }

  @Override
  public boolean endsTightly(Element section) {
    return false;
  }

  @Override
  public Optional<List<String>> sourceLines(Block block) {
    return Optional.empty();
  }

  private boolean needsEdition2(Node node) {
    return node instanceof Element element
        && (!element.attributes().isEmpty()
            || element.tag().equals("table")
            || !dialect.constructs().blocksFor(nameOf(element)).isEmpty()
            || !dialect.constructs().spansFor(nameOf(element)).isEmpty());
  }

  private List<Block> choose(Element parent, boolean lastPrecedesCloser) {
    List<Node> children = normalizer.wrapLooseText(parent).children();
    List<Block> blocks = new ArrayList<>();
    for (Node child : children) {
      boolean precedesCloser = lastPrecedesCloser && blocks.size() == children.size() - 1;
      Element element = (Element) child;
      blocks.add(
          new Block(forms.syntaxOf(element, precedesCloser), element, false, precedesCloser));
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
      blocks.add(
          new Block(
              Constructs.numbered(dialect.constructs().standard(form), blocks.size() + 1),
              normalizer.content(child, form, false),
              isTight,
              precedesCloser));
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
      Element separator = normalizer.separatorBefore(block.element());
      blocks.add(Block.of(forms.sectionFor(separator), separator));
      blocks.add(block);
    }
  }

  private static boolean wouldMerge(Block first, Block second) {
    boolean isOpenEnded = first.form() == MarkupForm.QUOTE || first.form().isList();
    if (first.form() == MarkupForm.MARKED) {
      return !second.form().startsAtBase() && second.form() != MarkupForm.DIVIDER;
    }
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
      blocks.add(new Block(block.syntax(), normalized, isTight, block.precedesCloser()));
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
