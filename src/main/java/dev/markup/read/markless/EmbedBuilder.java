package dev.markup.read.markless;

import dev.markup.read.OpenElement;
import dev.markup.read.WholeText;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Builds the blocks of one embed. */
final class EmbedBuilder {
  private static final List<String> TYPES = List.of("image", "video", "audio", "source");

  private final FileContext context;
  private final SourceSpan target;
  private final OpenElement embed;
  private final List<Node> captions;
  private final Range range;
  private final Map<EmbedParameter, Setting> settings = new LinkedHashMap<>();

  EmbedBuilder(FileContext context, SourceSpan target, OpenElement embed) {
    this.context = context;
    this.target = target;
    this.embed = embed;
    this.captions = embed.children();
    this.range = embed.range();
  }

  List<Node> blocks(SourceSpan typeWord, List<Setting> parameters) {
    String type = TokenText.keyword(typeWord);
    parseParameters(parameters, type);
    if (!TYPES.contains(type)) {
      context.diagnostics.unknownEmbed(typeWord, TYPES);
      return List.of(link());
    }
    return type.equals("source") ? source() : media(type);
  }

  private void parseParameters(List<Setting> parameters, String type) {
    Map<String, EmbedParameter> known = EmbedParameter.of(type);
    for (Setting setting : parameters) {
      EmbedParameter parameter = known.get(setting.name());
      if (parameter == null) {
        context.diagnostics.unknownParameter(setting, type, known.keySet());
      } else if (parameter.accepts(setting.value())) {
        Optional.ofNullable(settings.put(parameter, setting))
            .ifPresent(context.diagnostics::overridden);
      } else {
        context.diagnostics.badValue(setting, parameter.expected);
      }
    }
  }

  private Node link() {
    List<Node> content = new ArrayList<>();
    content.add(
        new Element(
            "url",
            Map.of(),
            List.of(new Text(TokenText.unescaped(target), target.range())),
            target.range()));
    for (Node caption : captions) {
      Range at = caption.range();
      content.add(
          new Text(
              " ",
              new Range(
                  at.file(), at.line(), at.column(), at.line(), at.column() + 1, at.input())));
      content.addAll(caption instanceof Element element ? element.children() : List.of(caption));
    }
    return new Element("p", Map.of(), content, range);
  }

  private List<Node> media(String type) {
    embed.setAttribute("type", type, target);
    embed.setAttribute("src", TokenText.unescaped(target), target);
    embed.setAttributes(attributes(), target);
    return embed.build();
  }

  private List<Node> source() {
    List<Node> blocks = new ArrayList<>();
    Optional<Text> text =
        encoding().flatMap(charset -> context.excerpt(target, charset, this::selectLines));
    if (text.isPresent()) {
      settings
          .keySet()
          .removeAll(Set.of(EmbedParameter.START, EmbedParameter.END, EmbedParameter.ENCODING));
      blocks.add(new Element("pre", attributes(), List.of(text.get()), range));
    }
    blocks.addAll(captions);
    return blocks;
  }

  private Optional<Charset> encoding() {
    Setting named = settings.get(EmbedParameter.ENCODING);
    try {
      return Optional.of(named == null ? StandardCharsets.UTF_8 : Charset.forName(named.value()));
    } catch (IllegalArgumentException unknown) {
      context.diagnostics.unknownEncoding(Objects.requireNonNull(named));
      return Optional.empty();
    }
  }

  private Text selectLines(WholeText file) {
    List<Line> lines = file.lines();
    int start = number(EmbedParameter.START, 0);
    Setting last = settings.get(EmbedParameter.END);
    int offset = last != null && last.value().startsWith("+") ? start : 0;
    int end = Math.min(offset + number(EmbedParameter.END, lines.size()), lines.size());
    if (start >= end) {
      context.diagnostics.emptyExcerpt(target, lines.size());
      return Text.of("");
    }
    return TokenText.verbatim(
        lines.subList(start, end).stream().map(line -> line.sourceSpan(0, line.length())).toList());
  }

  private int number(EmbedParameter parameter, int defaultValue) {
    Setting setting = settings.get(parameter);
    return setting == null ? defaultValue : Integer.parseInt(setting.value());
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    settings.forEach(
        (parameter, setting) ->
            attributes.put(parameter.id(), parameter.attribute(setting.value())));
    return attributes;
  }
}
