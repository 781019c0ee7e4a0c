package dev.markup.config;

import dev.markup.io.Workspace;
import dev.markup.options.Structure;
import dev.markup.report.Messages;
import dev.markup.toml.Setting;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the keys that divide a book. */
final class StructureReader {
  static final List<String> KEYS =
      List.of(
          "frontmatter", "chapters", "parts", "appendices", "backmatter", "number-depth", "lists");

  private static final List<String> PART_KEYS = List.of("title", "chapters");

  private final Workspace files;
  private final Set<Path> named = new HashSet<>();
  private Structure structure = Structure.none();

  StructureReader(Workspace files) {
    this.files = files;
  }

  Structure result() {
    return structure;
  }

  void take(Setting setting) {
    switch (setting.key()) {
      case "frontmatter" -> structure = structure.withFrontMatter(inputs(setting));
      case "chapters" -> structure = structure.withChapters(inputs(setting));
      case "appendices" -> structure = structure.withAppendices(inputs(setting));
      case "backmatter" -> structure = structure.withBackMatter(inputs(setting));
      case "parts" ->
          structure =
              structure.withParts(
                  setting.items().stream().flatMap(item -> part(item).stream()).toList());
      case "lists" -> setting.attempt(() -> structure = structure.withLists(setting.texts()));
      default -> {
        if (setting.require(setting.value() instanceof Long, "a whole number")) {
          setting.attempt(
              () ->
                  structure =
                      structure.withNumberDepth(
                          (int) Math.max(-1, Math.min((Long) setting.value(), Integer.MAX_VALUE))));
        }
      }
    }
  }

  private Optional<Structure.Part> part(Setting table) {
    if (!table.require(table.isTable(), "tables that start with [[parts]]")) {
      return Optional.empty();
    }
    Map<String, Setting> entries = new HashMap<>();
    for (Setting entry : table.entries()) {
      if (PART_KEYS.contains(entry.key())) {
        entries.put(entry.key(), entry);
      } else {
        entry.refuse(
            "a part has no key " + Messages.quoted(entry.key()),
            "it has a title and chapters; put the book's own keys above the first [[parts]]");
      }
    }
    Setting title = entries.get("title");
    Setting chapters = entries.get("chapters");
    if (title == null || chapters == null || chapters.items().isEmpty()) {
      table.refuse("a part must have a title and chapters", "");
      return Optional.empty();
    }
    return title.text().map(text -> new Structure.Part(text, inputs(chapters)));
  }

  private List<Path> inputs(Setting setting) {
    List<Path> paths = setting.paths(files, true);
    int before = named.size();
    named.addAll(paths);
    setting.require(
        named.size() == before + paths.size(), "a list with no duplicates, in it or in another");
    return paths;
  }
}
