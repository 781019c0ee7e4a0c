package dev.markup.book.cite;

import dev.markup.diagnostic.Code;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Reads CSL JSON. It is read as YAML, whose parser is always there and knows the line of each
 * entry.
 */
final class CslJsonReader {
  private CslJsonReader() {}

  static List<Work> read(WholeText file, Reporter reporter) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setMaxAliasesForCollections(0)
            .build();
    List<Work> works = new ArrayList<>();
    try {
      // A tab can only be space between JSON's tokens, where YAML takes none.
      StreamReader text = new StreamReader(settings, file.text().replace('\t', ' '));
      Node root =
          new Composer(settings, new ParserImpl(settings, text)).getSingleNode().orElse(null);
      for (Node entry :
          root instanceof SequenceNode list ? list.getValue() : Stream.ofNullable(root).toList()) {
        SourceSpan place = placeOf(entry.getStartMark(), file);
        Map<String, Object> fields = entry instanceof MappingNode map ? fieldsOf(map) : Map.of();
        if (fields.get("id") instanceof String key) {
          works.add(new Work(key, () -> fields, place.range()));
        } else {
          reporter.report(
              place.diagnostic(
                  Code.BAD_BIBLIOGRAPHY, "this entry has no id, so it is left out", "give it one"));
        }
      }
    } catch (YamlEngineException | StackOverflowError e) {
      MarkedYamlEngineException marked =
          e instanceof MarkedYamlEngineException known ? known : null;
      reporter.report(
          placeOf(marked == null ? Optional.empty() : marked.getProblemMark(), file)
              .diagnostic(
                  Code.BAD_BIBLIOGRAPHY,
                  "this is not JSON, so the file is left out"
                      + (marked == null ? "" : ": " + Messages.asClause(marked.getProblem())),
                  ""));
    }
    return works;
  }

  private static SourceSpan placeOf(Optional<Mark> mark, WholeText file) {
    return mark.map(at -> file.at(at.getLine() + 1, at.getColumn() + 1)).orElse(file.at(1, 1));
  }

  private static Map<String, Object> fieldsOf(MappingNode map) {
    Map<String, Object> fields = new TreeMap<>();
    map.getValue().stream()
        .filter(pair -> !pair.getValueNode().getTag().equals(Tag.NULL))
        .forEach(
            pair ->
                fields.put(valueOf(pair.getKeyNode()).toString(), valueOf(pair.getValueNode())));
    return fields;
  }

  private static Object valueOf(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue().replaceAll("\\p{Cntrl}", " ");
    }
    return node instanceof MappingNode map
        ? fieldsOf(map)
        : ((SequenceNode) node).getValue().stream().map(CslJsonReader::valueOf).toList();
  }
}
