package dev.markup.lsp.analysis;

import dev.markup.config.Configuration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which book each open document belongs to, and analyses those that an edit affects. */
public final class Analyzer {
  private final EditorFiles editor;
  private final FileCache files;
  private final Optional<Path> cacheFolder;
  private final Map<Path, ProjectSettings> lastProjects = new HashMap<>();

  /** A change to a file. */
  public record Edit(Span span, String text) {}

  public Analyzer(EditorFiles editor, Optional<Path> cacheFolder) {
    this.editor = editor;
    this.files = new FileCache(editor);
    this.cacheFolder = cacheFolder;
  }

  /** Returns the analyses of the books in some folders and of the open documents. */
  public List<Analysis> analyseAll(List<Path> folders) throws IOException {
    Set<Analysis> all = new LinkedHashSet<>();
    List<Path> lone = new ArrayList<>();
    for (Path folder : folders) {
      Optional<Path> file = Configuration.find(folder, files);
      if (file.isPresent()) {
        all.add(bookOf(project(file.get())));
      }
    }
    for (OpenDocument document : editor.openDocuments()) {
      ProjectSettings project = projectOf(document.path());
      if (project.file() != null) {
        all.add(bookOf(project));
      }
      if (all.stream().noneMatch(book -> book.contains(document.path()))
          && isDocument(document.path(), project)) {
        lone.add(document.path());
      }
    }
    addLone(lone, all);
    return List.copyOf(all);
  }

  /** Drops what has not been asked for since the last call. */
  public void forgetUnused() {
    files.forgetUnused();
  }

  /** Returns the analysis that has a file, which need not be open. */
  public Analysis analysisOf(Path file, List<Analysis> known) throws IOException {
    ProjectSettings project = projectOf(file);
    Analysis book = bookOf(project);
    Optional<Analysis> found =
        Stream.concat(Stream.of(book), known.stream())
            .filter(analysis -> analysis.contains(file))
            .findFirst();
    return found.isPresent()
        ? found.get()
        : isDocument(file, project) ? analyse(project, List.of(file)) : book;
  }

  /** Returns what a question gives if some edits are made. They are then undone. */
  public <T> T withEdits(Analysis analysis, List<Edit> edits, Function<Analysis, T> question) {
    List<OpenDocument> before = editor.openDocuments();
    try {
      edits.stream().collect(Collectors.groupingBy(edit -> edit.span.file())).forEach(this::apply);
      return question.apply(analysis.again());
    } finally {
      edits.forEach(edit -> editor.remove(edit.span.file().uri()));
      before.forEach(editor::put);
    }
  }

  private void apply(SourceFile file, List<Edit> edits) {
    StringBuilder text = new StringBuilder(file.text().text());
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -edit.span.start()))
        .forEach(edit -> text.replace(edit.span.start(), edit.span.end(), edit.text));
    String language = editor.at(file.path()).map(OpenDocument::languageId).orElse("");
    editor.put(OpenDocument.of(file.uri(), language, 0, text.toString()));
  }

  /** A document that another one includes is checked as part of that. */
  private void addLone(List<Path> documents, Set<Analysis> all) throws IOException {
    Map<Path, Analysis> own = new HashMap<>();
    for (Path document : documents) {
      own.put(document, analyse(projectOf(document), List.of(document)));
    }
    own.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
        .forEach(
            entry -> {
              if (all.stream().noneMatch(other -> other.contains(entry.getKey()))) {
                all.add(entry.getValue());
              }
            });
  }

  private boolean isDocument(Path file, ProjectSettings project) {
    return Analysis.formatOf(file, project.options().readOptions(), editor).isPresent()
        && project.options().citations().files().stream()
            .map(editor::identityOf)
            .noneMatch(editor.identityOf(file)::equals);
  }

  private Analysis bookOf(ProjectSettings project) throws IOException {
    return analyse(project, project.chapters());
  }

  private Analysis analyse(ProjectSettings project, List<Path> inputs) throws IOException {
    return files.cached(
        List.of(project, inputs), () -> new Analysis(project, inputs, editor, files));
  }

  private ProjectSettings projectOf(Path file) throws IOException {
    Optional<Path> folder =
        Optional.of(file.resolveSibling(""))
            .filter(any -> editor.at(file).map(OpenDocument::isFile).orElse(true));
    Optional<Path> configuration = folder.flatMap(start -> Configuration.find(start, files));
    return configuration.isPresent()
        ? project(configuration.get())
        : files.cached(folder, () -> ProjectSettings.ofNone(folder));
  }

  private ProjectSettings project(Path file) throws IOException {
    return files.cached(
        List.of(ProjectSettings.class, file),
        () ->
            lastProjects.compute(
                file, (any, last) -> ProjectSettings.load(file, files, cacheFolder, last)));
  }
}
