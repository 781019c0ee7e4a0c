package dev.markup.config;

import dev.markup.book.model.Metadata;
import dev.markup.book.theme.ThemeLayer;
import dev.markup.book.theme.Themes;
import dev.markup.book.theme.Vocabulary;
import dev.markup.io.Workspace;
import dev.markup.options.Design;
import dev.markup.report.Messages;
import dev.markup.toml.Setting;
import dev.markup.tree.Range;
import java.util.List;

/** Reads the keys that choose a book's look, and the tables that override its theme. */
final class DesignReader {
  static final List<String> KEYS = List.of("theme", "smart", "labels", "hyphenation", "macros");

  private final Workspace files;
  private Design design;

  DesignReader(Design design, Workspace files) {
    this.design = design;
    this.files = files;
  }

  /** Returns the design with one more setting. */
  Design read(Setting setting) {
    switch (setting.key()) {
      case "theme" ->
          setting
              .text()
              .ifPresent(
                  name ->
                      setting.attempt(
                          () ->
                              design =
                                  Themes.choose(design, name, any -> setting.path(files, true))));
      case "smart" -> design = design.withSmart(setting.isOn());
      case "labels" -> setting.entries().forEach(this::takeLabel);
      case "hyphenation" -> setting.entries().forEach(this::takePatterns);
      case "macros" -> setting.entries().forEach(this::takeMacro);
      default -> {
        ThemeLayer overrides = new ThemeLayer();
        overrides.add(setting, files);
        overrides
            .values()
            .forEach(
                (key, value) ->
                    design =
                        design
                            .withThemeValue(key, value)
                            .withThemeValueSource(
                                key, overrides.places().getOrDefault(key, Range.NONE)));
      }
    }
    return design;
  }

  private void takeMacro(Setting macro) {
    macro
        .text(
            tex -> tex.chars().noneMatch(c -> c < ' ' && c != '\n'),
            "TeX in single quotation marks, which keep its backslashes")
        .ifPresent(tex -> macro.attempt(() -> design = design.withMacro(macro.key(), tex)));
  }

  private void takeLabel(Setting label) {
    if (Vocabulary.names().contains(label.key())) {
      label
          .text(
              word -> !label.key().equals("quotes") || word.split(",", -1).length == 4,
              "four marks with commas between them, as in \"«,»,‹,›\"")
          .ifPresent(word -> design = design.withLabel(label.key(), word));
    } else {
      label.refuseAsUnknown(Vocabulary.names());
    }
  }

  /** Only places to hyphenate can reach the output, so the file may be outside the root. */
  private void takePatterns(Setting language) {
    if (Metadata.isLanguage(language.key())) {
      language
          .path(files, false)
          .ifPresent(file -> design = design.withHyphenation(language.key(), file));
    } else {
      language.refuse(
          Messages.quoted(language.key()) + " is not a language tag", "write one such as fr");
    }
  }
}
