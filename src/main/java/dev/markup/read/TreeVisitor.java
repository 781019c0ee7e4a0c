package dev.markup.read;

import dev.markup.grammar.ElementType;
import dev.markup.grammar.ParserRules;
import dev.markup.report.Reporter;
import dev.markup.source.DiagnosticQueue;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.AbstractParseTreeVisitor;
import org.antlr.v4.runtime.tree.RuleNode;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.runtime.tree.TerminalNodeImpl;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tree from a parse tree, while that is still growing. A rule makes the element that its
 * grammar names, and its tokens go to the language's {@link TreeBuilder}. What has been built is
 * dropped from the parse tree, and each top-level block is passed on when it is complete.
 */
final class TreeVisitor extends AbstractParseTreeVisitor<@Nullable Void> {
  /** A level of nesting in the source makes fewer levels of elements than this. */
  private static final int ELEMENTS_PER_LEVEL = 8;

  private final ParserRules rules;
  private final TreeBuilder builder;
  private final DiagnosticQueue diagnostics;
  private final TreeReceiver receiver;
  private final int depthLimit;
  private final int blankType;
  private final int endType;
  private final OpenElement root;

  private OpenElement current;
  private boolean isRootEmpty = true;
  private boolean isTooDeep;

  TreeVisitor(
      ParserRules rules,
      TreeBuilder builder,
      SourceSpan start,
      DiagnosticQueue diagnostics,
      int depthLimit,
      TreeReceiver receiver) {
    this.rules = rules;
    this.builder = builder;
    this.diagnostics = diagnostics;
    this.receiver = receiver;
    this.depthLimit = depthLimit;
    this.blankType = rules.tokenType("BLANK");
    this.endType = rules.tokenType("END");
    ElementType type = rules.elementOf(0, 0);
    boolean isBody =
        type == null || (type.tag().equals(Element.BODY) && type.attributes().isEmpty());
    this.root = new OpenElement(isBody ? null : type, null, start);
    this.current = root;
  }

  /** Builds what the open rules have finished, down to the innermost, and passes on what it can. */
  void catchUp(RuleTree innermost) {
    buildOpen(innermost);
    // A root of another name is passed on whole, since a receiver of blocks assumes a body.
    if (root.tag().isEmpty() && !isRootEmpty && (current == root || !root.children().isEmpty())) {
      pass(close(root));
    }
  }

  /** Passes on whatever is left, once the parser has stopped. */
  void finish() {
    if (!root.tag().isEmpty()) {
      pass(close(root));
    }
  }

  private void buildOpen(RuleTree innermost) {
    if (innermost.target == null && innermost.parent != null) {
      // Not by recursion, since a rule that calls itself can be open a million times.
      Deque<RuleTree> path = new ArrayDeque<>();
      RuleTree outer = innermost;
      for (; outer.target == null && outer.parent != null; outer = (RuleTree) outer.parent) {
        path.push(outer);
      }

      for (RuleTree inner : path) {
        buildFinished(outer, inner);
        outer = inner;
      }
    }
    // A rule's element is not known until its alternative is.
    if (innermost.getAltNumber() > 0 || innermost.parent == null) {
      buildFinished(innermost, null);
    }
  }

  private void buildFinished(RuleTree rule, @Nullable RuleTree openChild) {
    int count = rule.getChildCount();
    count -= count > 0 && rule.children.get(count - 1).equals(openChild) ? 1 : 0;
    OpenElement target = enter(rule);
    visitFirst(count, rule, target);
    if (count > 0) {
      rule.children.subList(0, count).clear();
      target.compact();
    }
  }

  @Override
  public @Nullable Void visitChildren(RuleNode node) {
    RuleTree rule = (RuleTree) node;
    if (rule instanceof RejectedTokens rejected) {
      keep(rejected);
    } else {
      OpenElement target = enter(rule);
      visitFirst(rule.getChildCount(), rule, target);
      if (rule.hasElement) {
        target.parent().addAll(close(target));
      }
    }
    return null;
  }

  @Override
  public @Nullable Void visitTerminal(TerminalNode leaf) {
    add((SourceToken) leaf.getSymbol());
    return null;
  }

  private void add(SourceToken token) {
    int type = token.getType();
    if (type != blankType && type != Token.EOF) {
      startRoot(token);
      current.noteToken(type);
      builder.addToken(token, current);
      builder.previous = token;
      if (type == endType) {
        current.noteEnd();
      }
    }
  }

  private OpenElement enter(RuleTree rule) {
    if (rule.parent == null) {
      rule.target = root;
    } else if (rule.target == null) {
      ElementType type =
          rule.rule() == 0 ? null : rules.elementOf(rule.rule(), rule.getAltNumber());
      rule.hasElement = type != null && fits(startOf(rule));
      rule.target = rule.hasElement ? new OpenElement(type, current, startOf(rule)) : current;
    }
    current = rule.target;
    return current;
  }

  private static SourceSpan startOf(RuleTree rule) {
    return ((SourceToken) rule.start).sourceSpan();
  }

  private void visitFirst(int count, RuleTree rule, OpenElement target) {
    if (rule.holdsStart) {
      rule.holdsStart = false;
      add((SourceToken) rule.start);
    }
    for (int i = 0; i < count; i++) {
      // Tests against classes are much faster than calls through ParseTree, an interface.
      Object child = rule.children.get(i);
      if (child instanceof RuleTree inner) {
        visitChildren(inner);
        current = target;
      } else {
        add((SourceToken) ((TerminalNodeImpl) child).symbol);
      }
    }
  }

  private List<Node> close(OpenElement element) {
    if (builder.previous != null) {
      element.endAt(builder.previous.sourceSpan());
    }
    List<Node> nodes = builder.finish(element);
    List<Node> leftovers = element.leftovers();
    return leftovers.isEmpty() ? nodes : Stream.concat(nodes.stream(), leftovers.stream()).toList();
  }

  private void keep(RejectedTokens rejected) {
    SourceToken first = rejected.tokens.get(0);
    SourceToken last = rejected.tokens.get(rejected.tokens.size() - 1);
    SourceSpan place = first.sourceSpan().through(last.sourceSpan());
    startRoot(first);
    String text = rejected.text();
    if (rejected.isBlock && !text.isEmpty()) {
      current.add(
          new Element("p", Map.of(), List.of(new Text(text, place.range())), place.range()));
    } else if (!text.isEmpty()) {
      boolean touches = builder.previous == null || builder.previous.sourceSpan().touches(place);
      current.addText(touches || current.children().isEmpty() ? text : " " + text, place);
    }
    for (SourceToken token : rejected.tokens) {
      builder.addRejected(token, current);
    }
    builder.previous = last;
  }

  private void startRoot(SourceToken token) {
    if (isRootEmpty) {
      root.startAt(token.sourceSpan());
      isRootEmpty = false;
    }
  }

  private void pass(List<Node> nodes) {
    SourceSpan sourceSpan = root.sourceSpan();
    diagnostics.deliverThrough(sourceSpan);
    Reporter reporter = diagnostics.reporterFor(sourceSpan);
    try {
      if (!root.tag().isEmpty() && nodes.size() == 1 && nodes.get(0) instanceof Element whole) {
        receiver.tree(whole, reporter);
      } else {
        for (Node block : nodes) {
          receiver.block(block, reporter);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    root.clear();
    isRootEmpty = true;
  }

  /** A rule that calls itself can nest elements without any nesting in the source. */
  private boolean fits(SourceSpan start) {
    boolean fits = current.depth() / ELEMENTS_PER_LEVEL <= depthLimit;
    if (!fits && !isTooDeep) {
      isTooDeep = true;
      diagnostics.add(NestingLimit.passedAt(start, depthLimit));
    }
    return fits;
  }
}
