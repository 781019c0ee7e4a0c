package dev.markup.book.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Resources;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.options.Design;
import dev.markup.read.WholeText;
import dev.markup.report.ClosestMatch;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.toml.Setting;
import dev.markup.toml.TomlFile;
import dev.markup.tree.Range;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Loads the built-in themes and the writer's own. */
public final class Themes {
  public static final List<String> NAMES = List.of("book", "technical", "article");

  private static final String EXTENDS = "extends";
  private static final Map<String, List<ThemeLayer>> BUILT_IN = new ConcurrentHashMap<>();

  private Themes() {}

  /** Returns the TOML of a built-in theme. */
  public static String text(String name) {
    return Resources.text(Themes.class, name + ".toml");
  }

  /** Returns what to say of a name that no built-in theme has. */
  public static String unknown(String name) {
    return "there is no theme "
        + Messages.quoted(name)
        + "; "
        + ClosestMatch.among(NAMES, name)
            .map(Messages::suggestion)
            .orElse("use " + String.join(", ", NAMES) + " or a .toml file");
  }

  /**
   * Returns a design with the theme that a user has named.
   *
   * @param locate finds a theme's file
   * @throws IllegalArgumentException if the name is neither a built-in theme's nor a file's
   */
  public static Design choose(Design design, String name, Function<String, Optional<Path>> locate) {
    if (name.toLowerCase(Locale.ROOT).endsWith(".toml")) {
      return locate.apply(name).map(design::withThemeFile).orElse(design);
    }
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(unknown(name));
    }
    return design.withTheme(name);
  }

  /**
   * Returns the theme of a book, and reports what is wrong with it.
   *
   * @param usual the theme if the options name none. Without one, the book has the look of edition
   *     1
   * @param needsBoxes whether it must then still have the tags of the built-in themes
   */
  public static Theme load(
      BookOptions options,
      String format,
      Optional<String> usual,
      boolean needsBoxes,
      Workspace workspace,
      Reporter reporter) {
    Design design = options.design();
    ThemeLayer own = new ThemeLayer();
    design
        .themeValues()
        .forEach(
            (key, value) ->
                own.put(
                    key,
                    value,
                    design.themeValueSource(key),
                    (message, fix) ->
                        reporter.report(
                            Diagnostic.of(
                                Code.BAD_CONFIG, message, fix, design.themeValueSource(key)))));
    own.tags().putAll(options.tagStyles());
    List<ThemeLayer> layers = new ArrayList<>(List.of(own));
    Optional<String> name = design.theme().or(() -> usual);
    if (design.themeFile().isPresent()) {
      Path file = design.themeFile().get();
      layers.addAll(
          workspace.cached(
              List.of(Theme.class, file), reporter, listener -> read(file, workspace, listener)));
    } else if (name.isPresent() && !NAMES.contains(name.get())) {
      reporter.report(Diagnostic.of(Code.BAD_CONFIG, unknown(name.get()), "", Range.NONE));
    } else if (name.isPresent()) {
      layers.addAll(builtIn(name.get()));
    } else if (needsBoxes) {
      layers.add(new ThemeLayer(Map.of(), Map.of(), builtIn(NAMES.get(0)).get(0).tags()));
    }
    return new Theme(format, layers);
  }

  private static List<ThemeLayer> read(Path file, Workspace workspace, Reporter reporter) {
    try (InputStream bytes = workspace.open(file)) {
      return layersOf(
          TomlFile.read(file.toString(), bytes, reporter::report), workspace, NAMES.get(0));
    } catch (IOException e) {
      reporter.report(WholeText.unreadable(file, e));
      return List.of();
    }
  }

  private static List<ThemeLayer> builtIn(String name) {
    List<ThemeLayer> layers = BUILT_IN.get(name);
    if (layers == null) {
      try {
        List<Setting> settings =
            TomlFile.read(
                name,
                new ByteArrayInputStream(text(name).getBytes(UTF_8)),
                mistake -> {
                  throw new IllegalStateException(mistake.toString());
                });
        layers = layersOf(settings, Workspace.onDisk(Optional.empty(), null), "");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      BUILT_IN.put(name, layers);
    }
    return layers;
  }

  /** Returns a file's layer, and those of the theme that it extends. */
  private static List<ThemeLayer> layersOf(
      List<Setting> settings, Workspace workspace, String usualBase) {
    ThemeLayer layer = new ThemeLayer();
    String base = usualBase;
    List<String> tables = ThemeKeys.tables();
    for (Setting setting : settings) {
      if (setting.key().equals(EXTENDS)) {
        base = setting.text(NAMES::contains, "one of " + String.join(", ", NAMES)).orElse(base);
      } else if (setting.key().equals(TagStyles.TABLE)) {
        setting
            .entries()
            .forEach(tag -> layer.tags().put(tag.key(), TagStyles.read(tag, List.of(EXTENDS))));
      } else if (tables.contains(setting.key())) {
        layer.add(setting, workspace);
      } else {
        setting.refuseAsUnknown(
            Stream.concat(Stream.of(EXTENDS, TagStyles.TABLE), tables.stream()).toList());
      }
    }
    return Stream.concat(Stream.of(layer), base.isEmpty() ? Stream.empty() : builtIn(base).stream())
        .toList();
  }
}
