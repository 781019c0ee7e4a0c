package dev.markup.config;

import dev.markup.book.model.Metadata;
import dev.markup.book.theme.TagStyles;
import dev.markup.book.theme.ThemeKeys;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.FileProvider;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.options.Citations;
import dev.markup.options.Paper;
import dev.markup.options.ReadOptions;
import dev.markup.toml.Setting;
import dev.markup.toml.TomlFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a {@code markup.toml}, and reports all its errors. */
public final class ConfigurationReader {
  private static final List<String> KEYS =
      Stream.of(
              Metadata.Field.keys(),
              StructureReader.KEYS,
              DesignReader.KEYS,
              List.of(
                  "edition",
                  "grammar",
                  "markdown",
                  "subdocs",
                  "toc",
                  "paper",
                  "cover",
                  "css",
                  "fonts",
                  "bibliography",
                  "citation-style",
                  TagStyles.TABLE))
          .flatMap(List::stream)
          .toList();

  private final Path file;

  private final Workspace files;
  private final StructureReader structure;
  private BookOptions book = BookOptions.defaults();
  private ReadOptions reading = ReadOptions.defaults();
  private @Nullable Path grammar;

  /** The files that it refers to must be inside the root, which defaults to its own folder. */
  public ConfigurationReader(Path file, @Nullable Path root, FileProvider provider) {
    this.file = file;

    this.files = new Workspace(provider, root == null ? file.resolveSibling("") : root, null);
    this.structure = new StructureReader(files);
  }

  /** The result must not be used if the listener received an error. */
  public Configuration read(InputStream bytes, Consumer<Diagnostic> listener) throws IOException {
    TomlFile.read(file.toString(), bytes, listener).forEach(this::take);
    return new Configuration(reading, grammar, book.withStructure(structure.result()));
  }

  private void take(Setting setting) {
    switch (setting.key()) {
      case "edition", "grammar", "markdown", "subdocs" -> takeSyntax(setting);
      case "toc" -> book = book.withTableOfContents(setting.isOn());
      case "paper" ->
          setting
              .text()
              .ifPresent(size -> setting.attempt(() -> book = book.withPaper(Paper.of(size))));
      case "cover" -> setting.path(files, true).ifPresent(cover -> book = book.withCover(cover));
      case "css" -> book = book.withStyleSheets(setting.paths(files, true));
      // Only a font's glyphs can reach the output, so it may be outside the root.
      case "fonts" -> book = book.withFonts(setting.paths(files, false));
      case TagStyles.TABLE ->
          setting
              .entries()
              .forEach(tag -> book = book.withTagStyle(tag.key(), TagStyles.read(tag, KEYS)));
      case "author" -> book = book.withMetadata("author", setting.texts().toArray(String[]::new));
      default -> takeOther(setting);
    }
  }

  private void takeOther(Setting setting) {
    if (StructureReader.KEYS.contains(setting.key())) {
      structure.take(setting);
    } else if (setting.key().equals("bibliography")) {
      book = book.withCitations(book.citations().withFiles(setting.paths(files, true)));
    } else if (setting.key().equals("citation-style")) {
      setting.text().ifPresent(name -> takeCitationStyle(name, setting));
    } else if (Metadata.Field.keys().contains(setting.key())) {
      takeMetadata(setting);
    } else if (DesignReader.KEYS.contains(setting.key())
        || ThemeKeys.tables().contains(setting.key())) {
      book = book.withDesign(new DesignReader(book.design(), files).read(setting));
    } else {
      setting.refuseAsUnknown(
          setting.isTable()
              ? Stream.concat(KEYS.stream(), ThemeKeys.tables().stream()).toList()
              : KEYS);
    }
  }

  private void takeCitationStyle(String name, Setting setting) {
    Citations citations = book.citations();
    if (name.endsWith(".csl")) {
      setting
          .path(files, true)
          .ifPresent(style -> book = book.withCitations(citations.withStyleFile(style)));
    } else {
      setting.attempt(() -> book = book.withCitations(citations.withStyle(name)));
    }
  }

  private void takeSyntax(Setting setting) {
    switch (setting.key()) {
      case "edition" -> {
        if (setting.require(Set.of(1L, 2L).contains(setting.value()), "1 or 2")) {
          reading = reading.withEdition(((Long) setting.value()).intValue());
        }
      }
      case "grammar" -> grammar = setting.path(files, true).orElse(null);
      case "markdown" ->
          setting
              .text()
              .ifPresent(name -> setting.attempt(() -> reading = reading.withMarkdown(name)));
      default -> setting.attempt(() -> reading = reading.withSubdocuments(setting.texts()));
    }
  }

  private void takeMetadata(Setting setting) {
    Optional<String> text =
        setting.key().equals("language")
            ? setting.text(Metadata::isLanguage, "a language tag, such as \"en\" or \"pt-BR\"")
            : setting.textOrDate();
    text.ifPresent(
        value ->
            book =
                book.withMetadata(setting.key(), value)
                    .withMetadataSource(setting.key(), setting.place().range()));
  }
}
