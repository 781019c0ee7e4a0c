package dev.markup.read.structured;

import static dev.markup.read.TreeParts.around;
import static dev.markup.read.TreeParts.holding;
import static dev.markup.read.TreeParts.range;
import static dev.markup.read.TreeParts.sourceSpan;
import static dev.markup.read.TreeParts.text;

import dev.markup.read.Names;
import dev.markup.read.RuleTree;
import dev.markup.read.SourceToken;
import dev.markup.read.TreeBuilder;
import dev.markup.read.structured.StructuredParser.BlockCommandContext;
import dev.markup.read.structured.StructuredParser.BlocksContext;
import dev.markup.read.structured.StructuredParser.CommandContext;
import dev.markup.read.structured.StructuredParser.DataContext;
import dev.markup.read.structured.StructuredParser.EscapeContext;
import dev.markup.read.structured.StructuredParser.LastArgumentContext;
import dev.markup.read.structured.StructuredParser.NamelessCommandContext;
import dev.markup.read.structured.StructuredParser.ParagraphContext;
import dev.markup.read.structured.StructuredParser.RawTextContext;
import dev.markup.read.structured.StructuredParser.SpaceContext;
import dev.markup.read.structured.StructuredParser.TerminatorContext;
import dev.markup.read.structured.StructuredParser.TextContext;
import dev.markup.source.SourceSpan;
import dev.markup.text.NormalForm;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.tree.RuleNode;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds the tree nodes for StructuredParser.g4. An argument yields the nodes of its content. */
final class StructuredTreeBuilder extends StructuredParserBaseVisitor<List<Node>>
    implements TreeBuilder {
  private final CollectionBuilder collections;
  private final Names names = new Names();

  StructuredTreeBuilder(StructuredDiagnostics diagnostics) {
    collections = new CollectionBuilder(diagnostics);
  }

  @Override
  public List<Node> visitChildren(RuleNode rule) {
    return passThrough(rule);
  }

  /** Commands tell their arguments apart, and collections have a builder of their own. */
  @Override
  public boolean needsOnlyContent(RuleTree rule) {
    return rule instanceof ParagraphContext
        || rule instanceof BlocksContext
        || rule instanceof StructuredParser.ArgumentContext
        || rule instanceof StructuredParser.ImplicitArgumentContext;
  }

  @Override
  public List<Node> visitParagraph(ParagraphContext paragraph) {
    List<Node> content = content(paragraph);
    boolean isOneCommand = paragraph.ruleAt(1) == null && content.get(0) instanceof Element;
    // The rule's range is too long: the END before a block command extends to that command.
    return isOneCommand ? content : List.of(around("p", content));
  }

  @Override
  public List<Node> visitBlocks(BlocksContext blocks) {
    int count = 0;
    for (int i = 0; i < blocks.getChildCount(); i++) {
      count += blocks.ruleAt(i) == null ? 0 : 1;
    }
    ParagraphContext only = count == 1 ? blocks.block(0).paragraph() : null;
    return content(only == null ? blocks : only);
  }

  @Override
  public List<Node> visitText(TextContext run) {
    return text(TokenText.words(sourceSpan(run)), run);
  }

  @Override
  public List<Node> visitSpace(SpaceContext space) {
    return text(" ", space);
  }

  @Override
  public List<Node> visitEscape(EscapeContext escape) {
    return text(sourceSpan(escape).without(1, 0).text(), escape);
  }

  @Override
  public List<Node> visitRawText(RawTextContext raw) {
    return text(
        SourceToken.at(raw.RAW_TEXT()).value(RawTextDecoder.class).decode(sourceSpan(raw)), raw);
  }

  @Override
  public List<Node> visitBlockCommand(BlockCommandContext command) {
    return command(command.BLOCK_COMMAND(), command);
  }

  @Override
  public List<Node> visitCommand(CommandContext command) {
    return command(command.COMMAND(), command);
  }

  @Override
  public List<Node> visitNamelessCommand(NamelessCommandContext command) {
    List<Node> lifted = nodesOf(argumentsOf(command), "span");
    Element first = (Element) lifted.get(0);
    lifted.set(0, holding(first.tag(), first.children(), range(command).through(first.range())));
    return lifted;
  }

  private List<Node> command(TerminalNode name, RuleTree command) {
    List<RuleTree> arguments = argumentsOf(command);
    int texts = 0;
    for (RuleTree argument : arguments) {
      texts += argument instanceof DataContext ? 0 : 1;
    }
    List<Node> children = nodesOf(arguments, texts > 1 ? "arg" : null);
    SourceSpan nameSpan = sourceSpan(name);
    String tag = NormalForm.of(names.at(nameSpan.first(), nameSpan.start() + 1, nameSpan.end()));
    return List.of(holding(tag, children, range(command)));
  }

  /** Returns the nodes of a command's arguments. A non-null tag wraps each text argument. */
  private List<Node> nodesOf(List<RuleTree> arguments, @Nullable String tag) {
    if (tag == null && arguments.size() == 1 && !(arguments.get(0) instanceof DataContext)) {
      return content(arguments.get(0));
    }
    List<Node> nodes = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (RuleTree argument : arguments) {
      if (argument instanceof DataContext data) {
        nodes.add(collections.build(data.collection(), keys));
      } else if (tag == null) {
        nodes.addAll(content(argument));
      } else {
        nodes.add(holding(tag, content(argument), range(argument)));
      }
    }
    return nodes;
  }

  private static List<RuleTree> argumentsOf(RuleTree command) {
    List<RuleTree> arguments = new ArrayList<>(command.getChildCount());
    for (int i = 0; i < command.getChildCount(); i++) {
      RuleTree part = command.ruleAt(i);
      if (part instanceof LastArgumentContext last) {
        arguments.add(last.implicitArgument());
      } else if (part != null && !(part instanceof TerminatorContext)) {
        arguments.add(part);
      }
    }
    return arguments;
  }
}
