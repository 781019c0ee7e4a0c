package dev.markup.book.theme;

import dev.markup.io.Workspace;
import dev.markup.options.TagStyle;
import dev.markup.report.ClosestMatch;
import dev.markup.report.Messages;
import dev.markup.toml.Setting;
import dev.markup.tree.Range;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * What one file says about the look of a book. Its values are valid, and in their normal form.
 *
 * @param places where each value is written, if that is known
 */
public record ThemeLayer(
    Map<String, String> values, Map<String, Range> places, Map<String, TagStyle> tags) {
  public ThemeLayer() {
    this(new LinkedHashMap<>(), new HashMap<>(), new LinkedHashMap<>());
  }

  /** Adds the keys of a top-level table. The files that it names must be below the root. */
  public void add(Setting table, Workspace files) {
    add(table, table.key(), files);
  }

  private void add(Setting setting, String key, Workspace files) {
    if (setting.isTable()) {
      setting.entries().forEach(entry -> add(entry, key + "." + entry.key(), files));
    } else if (ThemeKeys.exists(key) && ThemeKeys.isFile(key)) {
      setting
          .path(files, true)
          .ifPresent(file -> put(key, file.toString(), setting.place().range(), setting::refuse));
    } else {
      put(key, String.valueOf(setting.value()), setting.place().range(), setting::refuse);
    }
  }

  /** Adds a value, or passes on a message and a fix. */
  void put(String key, String value, Range place, BiConsumer<String, String> refusal) {
    if (!ThemeKeys.exists(key)) {
      refusal.accept(
          "a theme has no key " + Messages.quoted(key),
          ClosestMatch.among(ThemeKeys.all(), ThemeKeys.plain(key))
              .map(meant -> "did you mean " + meant + "?")
              .orElse("markup theme book shows the keys"));
      return;
    }
    ThemeKeys.Type type = ThemeKeys.typeOf(key);
    type.parser()
        .apply(value)
        .ifPresentOrElse(
            normal -> values.put(key, normal),
            () -> refusal.accept(key + " must be " + type.description(), ""));
    places.put(key, place);
  }
}
