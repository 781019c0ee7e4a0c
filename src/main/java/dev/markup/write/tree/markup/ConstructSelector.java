package dev.markup.write.tree.markup;

import dev.markup.grammar.TokenPart;
import dev.markup.notation.Indentation;
import dev.markup.read.markup.BlockSyntax;
import dev.markup.read.markup.Constructs;
import dev.markup.read.markup.Constructs.Construct;
import dev.markup.read.markup.Dialect;
import dev.markup.read.markup.SpanSyntax;
import dev.markup.read.markup.TagNames;
import dev.markup.schema.MarkupForm;
import dev.markup.schema.SpanForm;
import dev.markup.source.Line;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Selects a fence, a formula, backticks or a spelling that a grammar adds, if an element fits. */
final class ConstructSelector {
  private final Dialect dialect;
  private final Constructs constructs;
  private final TagNames names;
  private final Set<Node> plain;

  /**
   * For the {@code plain} elements it selects only a fence of code, which leaves tags and sections.
   */
  ConstructSelector(Dialect dialect, TagNames names, Set<Node> plain) {
    this.dialect = dialect;
    this.constructs = dialect.constructs();
    this.names = names;
    this.plain = plain;
  }

  Optional<BlockSyntax> forBlock(Element block, Predicate<Element> fitsOneLine) {
    for (Construct<BlockSyntax> construct : constructs.blocksFor(names.swap(block.tag()))) {
      Optional<BlockSyntax> syntax =
          partsOf(block, construct).flatMap(parts -> fitted(block, construct, parts, fitsOneLine));
      if (syntax.isPresent()) {
        return syntax;
      }
    }
    return Optional.empty();
  }

  Optional<SpanSyntax> forSpan(Element span, @Nullable Node next) {
    for (Construct<SpanSyntax> construct : constructs.spansFor(names.swap(span.tag()))) {
      SpanSyntax syntax = construct.syntax();
      boolean hasItsAttributes = partsOf(span, construct).equals(Optional.of(""));
      if (hasItsAttributes && construct.token().isPunctuation() && fits(span, construct, next)) {
        return Optional.of(syntax);
      } else if (hasItsAttributes
          && syntax.form() == SpanForm.SYMBOL
          && isTextOf(span, construct)) {
        return Optional.of(new SpanSyntax(SpanForm.SYMBOL, span.text(), ""));
      }
    }
    return Optional.empty();
  }

  /** Returns what follows an opener's mark to give an element its attributes, if anything can. */
  private Optional<String> partsOf(Element element, Construct<?> construct) {
    Map<String, String> rest = new LinkedHashMap<>(element.attributes());
    boolean hasImplied =
        construct.element().attributes().entrySet().stream()
            .allMatch(implied -> rest.remove(implied.getKey(), implied.getValue()));
    String language = rest.getOrDefault("language", "");
    boolean hasLanguage =
        construct.token().has(TokenPart.LANGUAGE) && AttributeList.isPlain(language);
    if (hasLanguage) {
      rest.remove("language");
    }
    boolean fits =
        hasImplied
            && (plain.isEmpty()
                || !plain.contains(element)
                || construct.token().has(TokenPart.LANGUAGE))
            && (rest.isEmpty()
                || (construct.token().has(TokenPart.ATTRIBUTES) && dialect.edition() > 1));
    String list = rest.isEmpty() ? "" : " " + AttributeList.of(rest);
    return fits ? Optional.of((hasLanguage ? language : "") + list) : Optional.empty();
  }

  private Optional<BlockSyntax> fitted(
      Element block,
      Construct<BlockSyntax> construct,
      String parts,
      Predicate<Element> fitsOneLine) {
    BlockSyntax syntax = construct.syntax();
    boolean isText = !FormSelector.hasChildElements(block);
    if (syntax.form() == MarkupForm.FENCE && isText) {
      return fence(block.text(), syntax, parts);
    } else if (syntax.form() == MarkupForm.AS_TYPED && isTextOf(block, construct)) {
      return Optional.of(new BlockSyntax(MarkupForm.WHOLE_LINE, block.text(), ""));
    }
    boolean fits =
        switch (syntax.form()) {
          case HEADING ->
              !FormSelector.hasOnlyBlocks(block)
                  && !WhitespaceTrimmer.trimmed(block, MarkupForm.HEADING, false)
                      .children()
                      .isEmpty();
          case LINE_SECTION -> fitsOneLine.test(block) && !FormSelector.hasOnlyBlocks(block);
          case SECTION, MARKED -> !Indentation.holdsText(block);
          case RAW_LINE -> isText && fitsOneLine.test(block) && isTrimmed(block.text());
          case WHOLE_LINE -> block.children().isEmpty();
          default -> false;
        };
    return fits ? Optional.of(syntax.withOpener(syntax.opener() + parts)) : Optional.empty();
  }

  /** A fence of three or more equal characters grows until no line of the text can close it. */
  private Optional<BlockSyntax> fence(String text, BlockSyntax syntax, String parts) {
    String mark = syntax.closer();
    String last = mark.substring(mark.length() - 1);
    int longest =
        text.lines()
            .map(String::strip)
            .filter(
                line ->
                    line.startsWith(mark)
                        && line.substring(mark.length()).replace(last, "").isEmpty())
            .mapToInt(String::length)
            .max()
            .orElse(mark.length() - 1);
    String extra = last.repeat(longest + 1 - mark.length());
    BlockSyntax longer =
        new BlockSyntax(MarkupForm.FENCE, syntax.opener() + extra + parts, mark + extra);
    return constructs.blockAt(Line.of(longer.opener()), 0).filter(longer::equals);
  }

  private boolean fits(Element span, Construct<SpanSyntax> construct, @Nullable Node next) {
    SpanSyntax syntax = construct.syntax();
    boolean isTight = construct.token().isTight();
    if (syntax.form() == SpanForm.SYMBOL) {
      return span.children().isEmpty();
    }
    String text = span.text();
    boolean digitFollows = next instanceof Text run && Character.isDigit(run.text().charAt(0));
    if (text.isEmpty() || (isTight && (digitFollows || !isTrimmed(text)))) {
      return false;
    } else if (syntax.form() == SpanForm.PAIR) {
      // The closer of a pair that is spelled like its opener would end the outer one.
      return !syntax.opener().equals(syntax.closer())
          || span.walk().filter(node -> FormSelector.hasTag(node, span.tag())).count() == 1;
    }
    return !FormSelector.hasChildElements(span)
        && text.indexOf('\n') < 0
        && (isTight
            ? Constructs.isBalancedTex(text, syntax.closer())
            : (text + syntax.closer()).indexOf(syntax.closer()) == text.length());
  }

  /** Returns whether all of an element is the text of a token that holds words. */
  private boolean isTextOf(Element element, Construct<?> construct) {
    return !construct.token().isPunctuation()
        && !FormSelector.hasChildElements(element)
        && dialect.isSpelledAs(construct.token(), element.text());
  }

  private static boolean isTrimmed(String text) {
    return !text.isEmpty() && text.equals(text.strip());
  }
}
