package dev.markup.config;

import dev.markup.book.model.Metadata;
import dev.markup.book.style.Length;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.FileProvider;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.options.Limits;
import dev.markup.options.Paper;
import dev.markup.options.ReadOptions;
import dev.markup.options.TagStyle;
import dev.markup.read.WholeText;
import dev.markup.report.Messages;
import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.source.SourceSpan;
import dev.markup.text.Colors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Reads a {@code markup.toml}, and reports all its errors. */
public final class ConfigurationReader {
  private static final Limits LIMITS = Limits.defaults().withMaxDocumentSize(1 << 20);
  private static final List<String> KEYS =
      Stream.concat(
              Metadata.Field.keys().stream(),
              Stream.of(
                  "chapters",
                  "edition",
                  "grammar",
                  "subdocs",
                  "toc",
                  "paper",
                  "cover",
                  "css",
                  "fonts",
                  "tags"))
          .toList();
  private static final Map<String, TagStyle.Trait> TRAITS =
      Stream.of(TagStyle.Trait.values())
          .collect(
              Collectors.toMap(
                  trait -> trait.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                  trait -> trait));
  private static final List<String> TAG_KEYS =
      Stream.concat(TRAITS.keySet().stream(), Stream.of("as", "color", "size")).sorted().toList();

  private final Path file;
  private final Path folder;
  private final Workspace files;
  private BookOptions book = BookOptions.defaults();
  private List<Path> chapters = List.of();
  private ReadOptions reading = ReadOptions.defaults();
  private @Nullable Path grammar;

  /** The files that it refers to must be inside the root, which defaults to its own folder. */
  public ConfigurationReader(Path file, @Nullable Path root) {
    this.file = file;
    this.folder = file.resolveSibling("");
    this.files = new Workspace(FileProvider.DISK, root == null ? folder : root, null);
  }

  /** The result must not be used if the listener received an error. */
  public Configuration read(InputStream bytes, Consumer<Diagnostic> listener) throws IOException {
    WholeText.read(file.toString(), bytes, ReadOptions.defaults().withLimits(LIMITS), listener)
        .ifPresent(text -> parse(text, listener));
    return new Configuration(folder, chapters, reading, grammar, book);
  }

  private void parse(WholeText text, Consumer<Diagnostic> listener) {
    TomlParseResult toml = Toml.parse(String.join("\n", text.lines()) + "\n");
    for (TomlParseError error : toml.errors()) {
      SourceSpan place = text.at(error.position().line(), error.position().column());
      listener.accept(
          place.diagnostic(
              Code.BAD_CONFIG,
              "this is not TOML: " + Messages.asClause(error.getMessage()),
              likelyFix(place.first().toString())));
    }
    if (!toml.hasErrors()) {
      Setting.allIn(toml, text, listener).forEach(this::take);
    }
  }

  private static String likelyFix(String line) {
    if (line.chars().anyMatch(c -> "“”„‘".indexOf(c) >= 0)) {
      return "put text between straight quotation marks, as in \"text\"";
    }
    return line.contains("\\") ? "in a path, write / for \\" : "";
  }

  private void take(Setting setting) {
    switch (setting.key()) {
      case "chapters" -> {
        chapters = paths(setting, true);
        setting.require(
            new HashSet<>(chapters).size() == chapters.size(), "a list with no duplicates");
      }
      case "edition", "grammar", "markdown", "subdocs" -> takeSyntax(setting);
      case "toc" -> book = book.withTableOfContents(setting.isOn());
      case "paper" ->
          setting
              .text()
              .ifPresent(size -> setting.attempt(() -> book = book.withPaper(Paper.of(size))));
      case "cover" ->
          setting
              .text()
              .flatMap(path -> path(setting, path, true))
              .ifPresent(cover -> book = book.withCover(cover));
      case "css" -> book = book.withStyleSheets(paths(setting, true));
      // Only a font's glyphs can reach the output, so it may be outside the root.
      case "fonts" -> book = book.withFonts(paths(setting, false));
      case "tags" -> setting.entries().forEach(this::takeTag);
      case "author" -> book = book.withMetadata("author", setting.texts().toArray(String[]::new));
      default -> takeMetadata(setting);
    }
  }

  private void takeSyntax(Setting setting) {
    switch (setting.key()) {
      case "edition" -> {
        if (setting.require(Set.of(1L, 2L).contains(setting.value()), "1 or 2")) {
          reading = reading.withEdition(((Long) setting.value()).intValue());
        }
      }
      case "grammar" ->
          grammar = setting.text().flatMap(path -> path(setting, path, true)).orElse(null);
      case "markdown" ->
          setting
              .text()
              .ifPresent(name -> setting.attempt(() -> reading = reading.withMarkdown(name)));
      default -> setting.attempt(() -> reading = reading.withSubdocuments(setting.texts()));
    }
  }

  private void takeMetadata(Setting setting) {
    if (!KEYS.contains(setting.key())) {
      setting.refuseAsUnknown(KEYS);
      return;
    }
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

  private void takeTag(Setting tag) {
    TagStyle style = TagStyle.plain();
    List<Setting> entries = tag.entries();
    for (Setting entry : entries) {
      style = styled(style, entry);
    }
    String meant = style.meaning().orElse(tag.key());
    boolean hasLook =
        entries.stream()
            .anyMatch(entry -> !entry.key().equals("as") && !entry.key().equals("hidden"));
    if (hasLook && !Tags.of(meant).isStyleable()) {
      tag.refuse(meant + " has no text of its own to style", "use only as and hidden here");
    }
    book = book.withTagStyle(tag.key(), style);
  }

  private static TagStyle styled(TagStyle style, Setting entry) {
    TagStyle.Trait trait = TRAITS.get(entry.key());
    if (trait != null) {
      return entry.isOn() ? style.withTrait(trait) : style;
    }
    Optional<TagStyle> changed =
        switch (entry.key()) {
          case "color" ->
              entry
                  .text(
                      color -> Colors.parse(color).isPresent(),
                      "a colour such as \"navy\" or \"#1a4f8b\"")
                  .map(style::withColor);
          case "size" ->
              entry
                  .textOrFactor()
                  .filter(
                      size ->
                          entry.require(
                              Length.parse(size).isPresent(),
                              "a size such as \"0.9em\", \"120%\" or \"9pt\""))
                  .map(style::withSize);
          case "as" ->
              entry
                  .text(
                      tag -> Tags.of(tag).kind() != TagKind.LOGICAL,
                      "a standard tag, such as \"note\", \"blockquote\" or \"h2\"")
                  .map(style::withMeaning);
          default -> {
            if (KEYS.contains(entry.key())) {
              entry.refuse(
                  entry.key() + " is a top-level key, not a tag's key",
                  "move it above the first [tags.…] line");
            } else {
              entry.refuseAsUnknown(TAG_KEYS);
            }
            yield Optional.empty();
          }
        };
    return changed.orElse(style);
  }

  private List<Path> paths(Setting setting, boolean mustBeInRoot) {
    return setting.items().stream()
        .flatMap(item -> item.text().flatMap(path -> path(item, path, mustBeInRoot)).stream())
        .toList();
  }

  private Optional<Path> path(Setting setting, String written, boolean mustBeInRoot) {
    try {
      Path path = files.locate(written, file.toString());
      if (mustBeInRoot) {
        files.checkAccess(path);
      } else {
        files.size(path);
      }
      return Optional.of(path);
    } catch (IOException e) {
      boolean isOutside = e instanceof Workspace.OutsideRootException;
      setting.refuse(
          "cannot use " + Messages.quoted(written) + ": " + Messages.reason(e, "no such file"),
          isOutside
              ? Workspace.ROOT_ADVICE
              : written.contains("*")
                  ? "name each file; patterns are not expanded"
                  : Workspace.PATH_ADVICE);
      return Optional.empty();
    }
  }
}
