package dev.markup.read.markless;

import static dev.markup.read.TreeParts.holding;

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

/** Makes the blocks of one embed. */
final class Embed {
  private static final List<String> TYPES = List.of("image", "video", "audio", "source");

  private final Reading reading;
  private final SourceSpan target;
  private final List<Node> captions;
  private final Range range;
  private final Map<Parameter, Setting> given = new LinkedHashMap<>();

  Embed(Reading reading, SourceSpan target, List<Node> captions, Range range) {
    this.reading = reading;
    this.target = target;
    this.captions = captions;
    this.range = range;
  }

  List<Node> blocks(SourceSpan typeWord, List<Setting> parameters) {
    String type = Spelling.keyword(typeWord);
    take(parameters, type);
    if (!TYPES.contains(type)) {
      reading.faults.unknownEmbed(typeWord, TYPES);
      return List.of(link());
    }
    return type.equals("source") ? source() : List.of(medium(type));
  }

  private void take(List<Setting> parameters, String type) {
    Map<String, Parameter> known = Parameter.of(type);
    for (Setting setting : parameters) {
      Parameter parameter = known.get(setting.name());
      if (parameter == null) {
        reading.faults.unknownParameter(setting, type, known.keySet());
      } else if (parameter.takes(setting.value())) {
        Optional.ofNullable(given.put(parameter, setting)).ifPresent(reading.faults::overridden);
      } else {
        reading.faults.badValue(setting, parameter.expected);
      }
    }
  }

  private Node link() {
    List<Node> content = new ArrayList<>();
    content.add(
        holding(
            "url", List.of(new Text(Spelling.unescaped(target), target.range())), target.range()));
    for (Node caption : captions) {
      Range at = caption.range();
      content.add(
          new Text(
              " ",
              new Range(
                  at.file(), at.line(), at.column(), at.line(), at.column() + 1, at.input())));
      content.addAll(((Element) caption).children());
    }
    return holding("p", content, range);
  }

  private Node medium(String type) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("type", type);
    attributes.put("src", Spelling.unescaped(target));
    attributes.putAll(attributes());
    return new Element("embed", attributes, captions, range);
  }

  private List<Node> source() {
    List<Node> blocks = new ArrayList<>();
    Optional<Text> text =
        encoding().flatMap(charset -> reading.excerpt(target, charset, this::shownOf));
    if (text.isPresent()) {
      given.keySet().removeAll(Set.of(Parameter.START, Parameter.END, Parameter.ENCODING));
      blocks.add(new Element("pre", attributes(), List.of(text.get()), range));
    }
    blocks.addAll(captions);
    return blocks;
  }

  private Optional<Charset> encoding() {
    Setting named = given.get(Parameter.ENCODING);
    try {
      return Optional.of(named == null ? StandardCharsets.UTF_8 : Charset.forName(named.value()));
    } catch (IllegalArgumentException unknown) {
      reading.faults.unknownEncoding(Objects.requireNonNull(named));
      return Optional.empty();
    }
  }

  private Text shownOf(WholeText file) {
    List<Line> lines = file.lines();
    int start = number(Parameter.START, 0);
    Setting last = given.get(Parameter.END);
    int offset = last != null && last.value().startsWith("+") ? start : 0;
    int end = Math.min(offset + number(Parameter.END, lines.size()), lines.size());
    if (start >= end) {
      reading.faults.emptyExcerpt(target, lines.size());
      return Text.of("");
    }
    return Spelling.verbatim(
        lines.subList(start, end).stream().map(line -> line.sourceSpan(0, line.length())).toList());
  }

  private int number(Parameter parameter, int otherwise) {
    Setting setting = given.get(parameter);
    return setting == null ? otherwise : Integer.parseInt(setting.value());
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    given.forEach(
        (parameter, setting) ->
            attributes.put(parameter.id(), parameter.attribute(setting.value())));
    return attributes;
  }
}
