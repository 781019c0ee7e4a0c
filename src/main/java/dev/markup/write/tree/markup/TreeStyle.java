package dev.markup.write.tree.markup;

import dev.markup.options.ReadOptions;
import dev.markup.read.markup.Syntax;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Chooses spellings from the tree alone: the plainest that reads back as the same tree. */
final class TreeStyle implements Style {
  private final Set<String> ownSubdocuments;
  private final Shapes shapes;
  private final Mender mender;

  /** Takes the tags that a mode line is to add to the default sub-documents. */
  TreeStyle(Set<String> ownSubdocuments, Mender mender) {
    Set<String> subdocuments = new HashSet<>(ReadOptions.defaults().subdocuments());
    subdocuments.addAll(ownSubdocuments);
    this.ownSubdocuments = ownSubdocuments;
    this.shapes = new Shapes(subdocuments);
    this.mender = mender;
  }

  @Override
  public List<Block> blocksOf(Element body) {
    List<Block> blocks = new ArrayList<>();
    if (!ownSubdocuments.isEmpty()) {
      blocks.add(modeLine("; subdocs: " + String.join(", ", ownSubdocuments) + ";"));
    }
    for (Block block : choose(body, false)) {
      if (!blocks.isEmpty() && wouldJoin(blocks.get(blocks.size() - 1), block)) {
        // It parts them, and leaves nothing in the tree.
        blocks.add(modeLine(""));
      }
      blocks.add(block);
    }
    return finished(blocks);
  }

  @Override
  public List<Block> blocksIn(Block holder) {
    boolean meetsCloser =
        holder.form() == Form.SUBDOCUMENT
            || (holder.meetsCloser() && holder.form().endsAsItsLastBlock());
    if (holder.form().holdsParts()) {
      return parts(mender.holdingBlocksInParts(holder.element()), meetsCloser);
    }
    List<Block> blocks = new ArrayList<>();
    for (Block block : choose(holder.element(), meetsCloser)) {
      addApart(blocks.isEmpty() ? block.tight(holder.form().isItem()) : block, blocks);
    }
    return finished(blocks);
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
  public Optional<List<String>> typedLines(Block block) {
    return Optional.empty();
  }

  private List<Block> choose(Element holder, boolean lastMeetsCloser) {
    List<Node> children = mender.holdingBlocks(holder).children();
    List<Block> blocks = new ArrayList<>();
    for (Node child : children) {
      boolean meetsCloser = lastMeetsCloser && blocks.size() == children.size() - 1;
      Element element = (Element) child;
      blocks.add(new Block(shapes.formOf(element, meetsCloser), element, false, meetsCloser));
    }
    return blocks;
  }

  private List<Block> parts(Element list, boolean lastMeetsCloser) {
    List<Element> parts = list.children().stream().map(Element.class::cast).toList();
    boolean isShort = parts.stream().allMatch(TreeStyle::isOneParagraph);
    List<Block> blocks = new ArrayList<>();
    Form before = Form.of(list.tag());
    for (Element part : parts) {
      Form form = Form.ofPart(list, part);
      boolean isTight = form.isItem() ? isShort : before == Form.TERM;
      boolean meetsCloser = lastMeetsCloser && blocks.size() == parts.size() - 1;
      blocks.add(new Block(form, mender.content(part, form, false), isTight, meetsCloser));
      before = form;
    }
    return blocks;
  }

  private static boolean isOneParagraph(Element item) {
    return item.children().size() == 1 && Shapes.has(item.children().get(0), "p");
  }

  /** Adds a block. If it would join the last one, one of the two becomes a section. */
  private void addApart(Block block, List<Block> blocks) {
    int last = blocks.size() - 1;
    if (last < 0 || !wouldJoin(blocks.get(last), block)) {
      blocks.add(block);
    } else if (canBeSection(block)) {
      blocks.add(asSection(block));
    } else if (canBeSection(blocks.get(last))) {
      blocks.set(last, asSection(blocks.get(last)));
      blocks.add(block);
    } else {
      blocks.add(Block.of(Form.LINE_SECTION, mender.separatorBefore(block.element())));
      blocks.add(block);
    }
  }

  private static boolean wouldJoin(Block first, Block second) {
    boolean isOpenEnded = first.form() == Form.QUOTE || first.form().holdsParts();
    return switch (second.form()) {
      case QUOTE -> isOpenEnded && first.form() != Form.LIST;
      case LIST, DEFINITION_LIST ->
          isOpenEnded && first.element().tag().equals(second.element().tag());
      case VERBATIM ->
          first.form() == Form.VERBATIM
              || (isOpenEnded && Trimming.verbatim(second.element().text()).startsWith(" "));
      default -> false;
    };
  }

  private boolean canBeSection(Block block) {
    return block.form() != Form.VERBATIM || shapes.fitsOneLine(block.element());
  }

  private Block asSection(Block block) {
    return Block.of(shapes.sectionFor(block.element()), block.element());
  }

  /** Mends each block for its form, and sets one-line blocks of a kind close together. */
  private List<Block> finished(List<Block> chosen) {
    List<Block> blocks = new ArrayList<>();
    for (Block block : chosen) {
      boolean isTight =
          blocks.isEmpty() ? block.isTight() : continuesRow(blocks.get(blocks.size() - 1), block);
      Element mended = mender.content(block.element(), block.form(), block.meetsCloser());
      blocks.add(new Block(block.form(), mended, isTight, block.meetsCloser()));
    }
    return blocks;
  }

  private static boolean continuesRow(Block first, Block second) {
    return (first.form() == Form.LINK_DEFINITION || first.form() == Form.LINE_SECTION)
        && first.form() == second.form()
        && first.element().tag().equals(second.element().tag());
  }

  private static Block modeLine(String moreSettings) {
    return Block.modeLine(
        Syntax.MODE_LINE_MARK + " mode: markup" + moreSettings + " " + Syntax.MODE_LINE_MARK);
  }
}
