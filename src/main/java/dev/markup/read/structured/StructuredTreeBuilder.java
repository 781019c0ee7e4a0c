package dev.markup.read.structured;

import static dev.markup.read.TreeParts.element;
import static dev.markup.read.TreeParts.passage;
import static dev.markup.read.TreeParts.range;
import static dev.markup.read.TreeParts.text;
import static dev.markup.read.structured.StructuredParser.SEMICOLON;

import dev.markup.notation.NormalForm;
import dev.markup.read.Names;
import dev.markup.read.RuleTree;
import dev.markup.read.SourceToken;
import dev.markup.read.TreeParts;
import dev.markup.read.structured.StructuredParser.BlockCommandContext;
import dev.markup.read.structured.StructuredParser.BlockContext;
import dev.markup.read.structured.StructuredParser.CommandContext;
import dev.markup.read.structured.StructuredParser.ContentContext;
import dev.markup.read.structured.StructuredParser.DataContext;
import dev.markup.read.structured.StructuredParser.EscapeContext;
import dev.markup.read.structured.StructuredParser.NamelessCommandContext;
import dev.markup.read.structured.StructuredParser.ParagraphContext;
import dev.markup.read.structured.StructuredParser.RawContext;
import dev.markup.read.structured.StructuredParser.SpaceContext;
import dev.markup.read.structured.StructuredParser.WordsContext;
import dev.markup.source.Passage;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.RuleNode;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns the parse tree into the document's tree. An argument gives the nodes of its content. */
final class StructuredTreeBuilder extends StructuredParserBaseVisitor<List<Node>> {
  private final CollectionBuilder collections;
  private final Names names = new Names();

  StructuredTreeBuilder(Faults faults) {
    collections = new CollectionBuilder(faults);
  }

  @Override
  public List<Node> visitParagraph(ParagraphContext paragraph) {
    List<Node> content = visitChildren(paragraph);
    boolean isOneCommand = paragraph.ruleAt(1) == null && content.get(0) instanceof Element;
    // The END before a block command reaches to that command.
    Range range = content.get(0).range().through(content.get(content.size() - 1).range());
    return isOneCommand ? content : List.of(element("p", content, range));
  }

  @Override
  public List<Node> visitContent(ContentContext content) {
    List<BlockContext> blocks = content.block();
    boolean isOneParagraph = blocks.size() == 1 && blocks.get(0) instanceof ParagraphContext;
    return visitChildren(isOneParagraph ? blocks.get(0) : content);
  }

  @Override
  public List<Node> visitWords(WordsContext words) {
    return text(Spelling.words(passage(words)), words);
  }

  @Override
  public List<Node> visitSpace(SpaceContext space) {
    return text(" ", space);
  }

  @Override
  public List<Node> visitEscape(EscapeContext escape) {
    return text(passage(escape).without(1, 0).text(), escape);
  }

  @Override
  public List<Node> visitRaw(RawContext raw) {
    return text(SourceToken.at(raw.RAW_TEXT()).value(RawText.class).of(passage(raw)), raw);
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
    lifted.set(0, element(first.tag(), first.children(), range(command).through(first.range())));
    return lifted;
  }

  @Override
  public List<Node> visitChildren(RuleNode rule) {
    return TreeParts.nodesBelow((RuleTree) rule, this);
  }

  private List<Node> command(TerminalNode name, RuleTree command) {
    List<ParserRuleContext> arguments = argumentsOf(command);
    int texts = 0;
    for (ParserRuleContext argument : arguments) {
      texts += argument instanceof DataContext ? 0 : 1;
    }
    List<Node> children = nodesOf(arguments, texts > 1 ? "arg" : null);
    Passage typed = passage(name);
    String tag = NormalForm.of(names.at(typed.first(), typed.start() + 1, typed.end()));
    return List.of(element(tag, children, range(command)));
  }

  /** Returns the nodes of a command's arguments, with any given tag around each text. */
  private List<Node> nodesOf(List<ParserRuleContext> arguments, @Nullable String tag) {
    if (tag == null && arguments.size() == 1 && !(arguments.get(0) instanceof DataContext)) {
      return visit(arguments.get(0));
    }
    List<Node> nodes = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (ParserRuleContext argument : arguments) {
      if (argument instanceof DataContext data) {
        nodes.add(collections.build(data.collection(), keys));
      } else if (tag == null) {
        nodes.addAll(visit(argument));
      } else {
        nodes.add(element(tag, visit(argument), range(argument)));
      }
    }
    return nodes;
  }

  private static List<ParserRuleContext> argumentsOf(RuleTree command) {
    List<ParserRuleContext> arguments = new ArrayList<>(command.getChildCount());
    for (int i = 0; i < command.getChildCount(); i++) {
      RuleTree part = command.ruleAt(i);
      if (part != null && part.start.getType() != SEMICOLON) {
        arguments.add(part);
      }
    }
    return arguments;
  }
}
