package dev.markup.read;

import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.source.Line;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Converts YAML to {@code meta} elements. A value stays as it was typed, and keys join by dots. */
final class YamlMetadata {
  /** What a copy of a node counts for, besides its text: about the bytes of its element. */
  private static final int NODE_SIZE = 256;

  private static final LoadSettings SETTINGS =
      LoadSettings.builder()
          .setCodePointLimit(Integer.MAX_VALUE)
          .setMaxAliasesForCollections(Integer.MAX_VALUE)
          .setBufferSize(1 << 20)
          .build();

  private final List<Line> lines;
  private final Source source;
  private final int depthLimit;
  private final List<dev.markup.tree.Node> entries = new ArrayList<>();
  private final Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  YamlMetadata(List<Line> lines, Source source, int depthLimit) {
    this.lines = lines;
    this.source = source;
    this.depthLimit = depthLimit;
  }

  List<dev.markup.tree.Node> read() {
    String yaml = String.join("\n", lines);
    try {
      if (isShallow(yaml)
          && new Composer(SETTINGS, events(yaml))
              .getSingleNode()
              .map(root -> add("", root, 0))
              .orElse(true)) {
        return entries;
      }
    } catch (YamlEngineException e) {
      Optional<Mark> mark =
          e instanceof MarkedYamlEngineException marked
              ? marked.getProblemMark()
              : Optional.empty();
      String problem =
          e instanceof MarkedYamlEngineException marked ? marked.getProblem() : e.getMessage();
      source
          .diagnostics()
          .add(
              placeOf(mark)
                  .diagnostic(
                      Code.FRONT_MATTER,
                      "this is not YAML, so the front matter is kept as a listing: "
                          + Messages.asClause(problem),
                      "put a value that has a colon or starts with a symbol in quotes, and indent by spaces"));
    }
    Range range = lineOf(0).through(lineOf(lines.size() - 1)).range();
    return List.of(
        new Element("pre", Map.of("language", "yaml"), List.of(new Text(yaml, range)), range));
  }

  private static ParserImpl events(String yaml) {
    return new ParserImpl(SETTINGS, new StreamReader(SETTINGS, yaml));
  }

  /** The library composes by recursion. */
  private boolean isShallow(String yaml) {
    int depth = 0;
    for (ParserImpl events = events(yaml); events.hasNext(); ) {
      Event event = events.next();
      depth +=
          event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
      if (!fits(depth, event.getStartMark())) {
        return false;
      }
    }
    return true;
  }

  /** Returns false if aliases nest past the limit. */
  private boolean add(String name, Node node, int depth) {
    SourceSpan place = placeOf(node.getStartMark());
    String value = node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
    source
        .sizes()
        .countRepeatedText(
            name.length() + (seen.add(node) ? 0 : NODE_SIZE + value.length()), place);
    if (node instanceof SequenceNode list) {
      return fits(depth + 1, node.getStartMark())
          && list.getValue().stream().allMatch(item -> add(name, item, depth + 1));
    } else if (node instanceof MappingNode map) {
      return fits(depth + 1, node.getStartMark())
          && map.getValue().stream().allMatch(entry -> add(name, entry, depth + 1));
    } else if (!value.isEmpty()) {
      Map<String, String> attributes = new LinkedHashMap<>();
      attributes.put("name", name);
      attributes.put("format", "yaml");
      entries.add(
          new Element("meta", attributes, List.of(new Text(value, place.range())), place.range()));
    }
    return true;
  }

  private boolean add(String outer, NodeTuple entry, int depth) {
    return entry.getKeyNode() instanceof ScalarNode key
        ? add(
            outer.isEmpty() ? key.getValue() : outer + "." + key.getValue(),
            entry.getValueNode(),
            depth)
        : add(outer, entry.getKeyNode(), depth) && add(outer, entry.getValueNode(), depth);
  }

  private boolean fits(int depth, Optional<Mark> mark) {
    if (depth > depthLimit) {
      source.diagnostics().add(NestingLimit.passedAt(placeOf(mark), depthLimit));
    }
    return depth <= depthLimit;
  }

  private SourceSpan placeOf(Optional<Mark> mark) {
    SourceSpan line = lineOf(Math.min(mark.map(Mark::getLine).orElse(0), lines.size() - 1));
    int start = line.first().indexOfColumn(mark.map(Mark::getColumn).orElse(0) + 1);
    return line.without(start, 0);
  }

  private SourceSpan lineOf(int index) {
    return lines.get(index).sourceSpan(0, lines.get(index).length());
  }
}
