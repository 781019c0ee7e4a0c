package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.ALIGNMENT;
import static dev.markup.read.markless.MarklessParser.CODE_OPTIONS;
import static dev.markup.read.markless.MarklessParser.COMPOUND_CLOSE;
import static dev.markup.read.markless.MarklessParser.EM_DASH;
import static dev.markup.read.markless.MarklessParser.EN_DASH;
import static dev.markup.read.markless.MarklessParser.ESCAPE;
import static dev.markup.read.markless.MarklessParser.HEADER;
import static dev.markup.read.markless.MarklessParser.INCLUDE;
import static dev.markup.read.markless.MarklessParser.LABEL;
import static dev.markup.read.markless.MarklessParser.LANGUAGE;
import static dev.markup.read.markless.MarklessParser.METADATA;
import static dev.markup.read.markless.MarklessParser.NAME;
import static dev.markup.read.markless.MarklessParser.NOTE_DEFINITION;
import static dev.markup.read.markless.MarklessParser.NOTE_REFERENCE;
import static dev.markup.read.markless.MarklessParser.OPTION;
import static dev.markup.read.markless.MarklessParser.ORDINAL;
import static dev.markup.read.markless.MarklessParser.PARAMETER;
import static dev.markup.read.markless.MarklessParser.RAW;
import static dev.markup.read.markless.MarklessParser.TARGET;
import static dev.markup.read.markless.MarklessParser.TEXT;
import static dev.markup.read.markless.MarklessParser.TYPE;
import static dev.markup.read.markless.MarklessParser.URL;
import static dev.markup.read.markless.MarklessParser.VALUE;
import static dev.markup.read.markless.MarklessParser.VERBATIM_LINE;

import dev.markup.read.OpenElement;
import dev.markup.read.SourceToken;
import dev.markup.read.TreeBuilder;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Node;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;

/** Says what the tokens of MarklessParser.g4 mean. */
final class MarklessTreeBuilder extends TreeBuilder {
  private final FileContext context;

  /** The first token of the last instruction, which says what its NAME and VALUE are. */
  private int instruction;

  MarklessTreeBuilder(FileContext context) {
    this.context = context;
  }

  @Override
  protected void addToken(SourceToken token, OpenElement element) {
    SourceSpan place = token.sourceSpan();
    switch (token.getType()) {
      case TEXT, URL -> element.addText(TokenText.joined(place), place);
      case ESCAPE -> element.addText(TokenText.joined(place).substring(1), place);
      case EN_DASH -> element.addText("–", place);
      case EM_DASH -> element.addText("—", place);
      case VERBATIM_LINE -> addLine(place.text(), token, element);
      case TYPE, TARGET, PARAMETER, OPTION -> element.hold(token);
      case METADATA, LABEL, RAW, INCLUDE -> startInstruction(token, element);
      case COMPOUND_CLOSE -> applyOptions(element);
      case VALUE -> addValue(place, element);
      default -> addAttribute(token.getType(), place, element);
    }
  }

  private void addAttribute(int type, SourceSpan place, OpenElement element) {
    switch (type) {
      case HEADER -> element.setLevel(TokenText.joined(place).strip().length(), place);
      case ALIGNMENT -> element.setAttribute("to", TokenText.alignment(place), place);
      case ORDINAL -> element.setAttribute("value", TokenText.number(place), place);
      case NOTE_DEFINITION, NOTE_REFERENCE ->
          element.setAttribute("name", TokenText.number(place), place);
      case LANGUAGE -> element.setAttribute("language", TokenText.joined(place), place);
      case CODE_OPTIONS -> element.setAttribute("options", TokenText.joined(place), place);
      case NAME -> {
        if (instruction == METADATA) {
          element.setAttribute("name", TokenText.keyword(place), place);
        } else {
          element.setAttribute("format", TokenText.joined(place), place);
        }
      }
      default -> {}
    }
  }

  private void startInstruction(SourceToken token, OpenElement element) {
    instruction = token.getType();
    addRejected(token, element);
  }

  /** An included file has been read by the time that its instruction is accepted or rejected. */
  @Override
  protected void addRejected(SourceToken token, OpenElement element) {
    if (token.getType() == INCLUDE) {
      element.addAll(token.value(FileContext.Included.class).blocks());
    }
  }

  private void addValue(SourceSpan value, OpenElement element) {
    if (previousType() == LABEL) {
      element.setAttribute("name", TokenText.joined(value), value);
    } else if (previousType() != INCLUDE) {
      element.addText(TokenText.joined(value), value);
    }
  }

  @Override
  protected List<Node> finish(OpenElement element) {
    if (!element.holdsTokens()) {
      return element.build();
    }
    applyOptions(element);
    SourceToken type = element.take(TYPE);
    SourceToken target = type == null ? null : element.take(TARGET);
    if (type != null && target != null) {
      return new EmbedBuilder(context, target.sourceSpan(), element)
          .blocks(type.sourceSpan(), settings(element.takeAll(PARAMETER)));
    } else if (type != null) {
      element.hold(type);
    }
    return element.build();
  }

  private void applyOptions(OpenElement element) {
    element.setAttributes(
        CompoundOptions.attributesOf(settings(element.takeAll(OPTION)), context.diagnostics),
        element.sourceSpan());
  }

  private static List<Setting> settings(List<SourceToken> tokens) {
    List<Setting> settings = new ArrayList<>(tokens.size());
    for (SourceToken token : tokens) {
      settings.add(Setting.of(token.sourceSpan()));
    }
    return settings;
  }
}
