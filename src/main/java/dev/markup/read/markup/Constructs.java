package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.BULLET;
import static dev.markup.read.markup.MarkupParser.DIVIDER;
import static dev.markup.read.markup.MarkupParser.HEADER;
import static dev.markup.read.markup.MarkupParser.KEY_START;
import static dev.markup.read.markup.MarkupParser.LINE_SECTION_OPEN;
import static dev.markup.read.markup.MarkupParser.LINK_OPEN;
import static dev.markup.read.markup.MarkupParser.ORDINAL;
import static dev.markup.read.markup.MarkupParser.ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.SECTION_CLOSE;
import static dev.markup.read.markup.MarkupParser.SECTION_OPEN;
import static dev.markup.read.markup.MarkupParser.SPAN_OPEN;
import static dev.markup.read.markup.MarkupParser.TERM_OPEN;

import dev.markup.grammar.ElementType;
import dev.markup.grammar.Spelling;
import dev.markup.grammar.TokenMatcher.Match;
import dev.markup.grammar.TokenPart;
import dev.markup.schema.MarkupForm;
import dev.markup.schema.SpanForm;
import dev.markup.source.Line;
import dev.markup.tree.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Tells a writer how a dialect's constructs are typed, from the rules that the lexer asks. */
public final class Constructs {
  /** The tokens whose elements need more than an opener, some content and a closer. */
  private static final Set<Integer> STRUCTURAL =
      Set.of(HEADER, BULLET, ORDINAL, TERM_OPEN, DIVIDER, ROW_OPEN, LINK_OPEN, KEY_START);

  private final Spellings spellings;
  private final Map<String, List<Construct<BlockSyntax>>> blocks = new HashMap<>();
  private final Map<String, List<Construct<SpanSyntax>>> spans = new HashMap<>();
  private final Map<Integer, String> marks = new HashMap<>();

  /** A way to type an element other than as a tag or a section. */
  public record Construct<S>(S syntax, Spelling token, ElementType element) {}

  Constructs(Spellings spellings) {
    this.spellings = spellings;
    for (Spelling token : spellings.lineStart.candidates()) {
      add(token, blocks, mark -> blockOf(token, mark, mark));
    }
    for (Spelling token : spellings.inline.candidates()) {
      add(token, spans, mark -> spanOf(token, mark, mark));
    }
  }

  public List<Construct<BlockSyntax>> blocksFor(String tag) {
    return blocks.getOrDefault(tag, List.of());
  }

  public List<Construct<SpanSyntax>> spansFor(String tag) {
    return spans.getOrDefault(tag, List.of());
  }

  /** Returns whether some construct gives an element its attributes without their being typed. */
  public boolean implies(Element element) {
    return Stream.concat(blocksFor(element.tag()).stream(), spansFor(element.tag()).stream())
        .anyMatch(construct -> construct.element.attributes().equals(element.attributes()));
  }

  /** Returns the delimiters of a standard form: for a heading, those of the first level. */
  public BlockSyntax standard(MarkupForm form) {
    return switch (form) {
      case HEADING -> delimited(form, HEADER, "*");
      case BULLETED_ITEM -> delimited(form, BULLET, "-");
      case NUMBERED_ITEM -> delimited(form, ORDINAL, "#");
      case TERM -> delimited(form, TERM_OPEN, "%");
      case DIVIDER -> delimited(form, DIVIDER, String.valueOf(Syntax.DIVIDER));
      case SECTION -> delimited(form, SECTION_OPEN, Syntax.SECTION_MARK);
      case LINE_SECTION -> delimited(form, LINE_SECTION_OPEN, Syntax.SECTION_MARK);
      case TABLE -> delimited(form, ROW_OPEN, "|");
      default -> BlockSyntax.of(form);
    };
  }

  /** Returns a heading's opener: with its level as a digit if it has one, else of that length. */
  public BlockSyntax heading(int level) {
    BlockSyntax first = standard(MarkupForm.HEADING);
    String mark = first.opener();
    return mark.chars().anyMatch(Character::isDigit)
        ? numbered(first, level)
        : first.withOpener(
            mark + mark.substring(mark.length() - 1).repeat(Math.max(0, level - mark.length())));
  }

  /** Returns a syntax with a number in place of any digits in its opener. */
  public static BlockSyntax numbered(BlockSyntax syntax, int number) {
    return syntax.opener().length() == 1
        ? syntax
        : syntax.withOpener(syntax.opener().replaceFirst("\\d+", Integer.toString(number)));
  }

  /** Returns what comes before the name of a tag. */
  public String tagMark() {
    return markOf(SPAN_OPEN, "\\");
  }

  public SpanSyntax link() {
    return new SpanSyntax(
        SpanForm.BRACKETS, markOf(LINK_OPEN, "["), markOf(MarkupParser.LINK_CLOSE, "]"));
  }

  public SpanSyntax key() {
    return new SpanSyntax(SpanForm.BAR, markOf(KEY_START, "|"), "");
  }

  /** Returns what separates the cells of a row. */
  public String cellSeparator() {
    return markOf(MarkupParser.CELL, "|");
  }

  /** Returns whether a character starts a token that is text unless it is tight, as $ does. */
  public boolean startsTightPair(char c) {
    return spellings.inline.candidates().stream()
        .anyMatch(token -> token.isTight() && token.prefix().equals(String.valueOf(c)));
  }

  /** Returns the syntax of the block that starts at an index of a line, as it is typed there. */
  public Optional<BlockSyntax> blockAt(Line line, int index) {
    Cursor cursor = Cursor.at(line, index);
    LineStart start = LineStart.at(cursor, spellings);
    Spelling token = start.token();
    if (token == null) {
      return Optional.empty();
    }
    String typed = cursor.look(start.length()).text();
    boolean isSection = token.type() == SECTION_OPEN || token.type() == LINE_SECTION_OPEN;
    String opener =
        isSection && !token.prefix().isEmpty()
            ? token.prefix().strip() + " " + typed.substring(token.prefix().length()).strip()
            : typed;
    Pair pair = start.opened();
    return Optional.of(blockOf(token, opener, pair == null ? "" : pair.mark()));
  }

  /** Like {@link #blockAt}, for a span. An opener that is broken over lines has none. */
  public Optional<SpanSyntax> spanAt(Line line, int index) {
    Cursor cursor = Cursor.at(line, index);
    Match match = spellings.match(spellings.inline, cursor, 0);
    if (match == null || match.spelling().type() == MarkupParser.ESCAPE) {
      return Optional.empty();
    }
    String opener = cursor.look(match.length()).text();
    Spelling token = match.spelling();
    return Optional.of(
        switch (token.type()) {
          case SPAN_OPEN -> tagOf(opener.replaceFirst("<$", "{"));
          case LINK_OPEN -> link();
          case KEY_START -> key();
          default ->
              spanOf(token, opener, token.isOpener() ? spellings.pairOf(match, cursor).mark() : "");
        });
  }

  /** Returns whether the search for a tight pair's closer gets to the end of a text. */
  public static boolean isBalancedTex(String text, String closer) {
    int braces = 0;
    int index = 0;
    while (index < text.length() && braces >= 0 && !text.startsWith(closer, index)) {
      char c = text.charAt(index);
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      index += c == '\\' ? 2 : 1;
    }
    return index == text.length() && braces >= 0;
  }

  private static SpanSyntax tagOf(String opener) {
    char closer = TagScanner.closerOf(opener.charAt(opener.length() - 1));
    return new SpanSyntax(SpanForm.TAG, opener, String.valueOf(closer));
  }

  private <S> void add(
      Spelling token, Map<String, List<Construct<S>>> byTag, Function<String, S> syntax) {
    ElementType element = spellings.rules().elementStartedBy(token.type());
    if (element != null && !STRUCTURAL.contains(token.type()) && !token.has(TokenPart.NAME)) {
      byTag
          .computeIfAbsent(element.tag(), tag -> new ArrayList<>())
          .add(new Construct<>(syntax.apply(markOf(token.type(), "")), token, element));
    }
  }

  private BlockSyntax blockOf(Spelling token, String opener, String mark) {
    MarkupForm form =
        switch (spellings.kindOf(token)) {
          case BULLET -> MarkupForm.BULLETED_ITEM;
          case ORDINAL -> MarkupForm.NUMBERED_ITEM;
          case TERM -> MarkupForm.TERM;
          case HEADING -> MarkupForm.HEADING;
          case SECTION_OPEN -> MarkupForm.SECTION;
          case LINE_SECTION -> MarkupForm.LINE_SECTION;
          case FENCE -> MarkupForm.FENCE;
          case RAW_LINE -> MarkupForm.RAW_LINE;
          case ROW -> MarkupForm.TABLE;
          case MARKER -> MarkupForm.MARKED;
          default -> MarkupForm.WHOLE_LINE;
        };
    return token.isPunctuation()
        ? new BlockSyntax(form, opener, closerOf(token, mark))
        : BlockSyntax.of(MarkupForm.AS_TYPED);
  }

  private SpanSyntax spanOf(Spelling token, String opener, String mark) {
    if (!token.isOpener()) {
      return new SpanSyntax(SpanForm.SYMBOL, opener, "");
    }
    SpanForm form = spellings.holdsRawText(token) ? SpanForm.RAW_PAIR : SpanForm.PAIR;
    return new SpanSyntax(form, opener, closerOf(token, mark));
  }

  private BlockSyntax delimited(MarkupForm form, int type, String builtIn) {
    String opener = markOf(type, builtIn);
    List<Spelling> token = spellings.matcherOf(type).candidates();
    return new BlockSyntax(form, opener, token.isEmpty() ? opener : closerOf(token.get(0), opener));
  }

  private String closerOf(Spelling token, String mark) {
    if (token.type() == LINE_SECTION_OPEN) {
      return markOf(SECTION_CLOSE, mark);
    }
    return token.isOpener() ? markOf(token.closerType(), mark) : "";
  }

  /** Returns a token's shortest text, up to any name or attributes. */
  private String markOf(int type, String ifUnspelled) {
    String mark = marks.computeIfAbsent(type, spellings::shortestText);
    return mark.isEmpty() ? ifUnspelled : mark;
  }
}
