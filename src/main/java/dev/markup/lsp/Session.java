package dev.markup.lsp;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.Analyzer;
import dev.markup.lsp.analysis.DocumentText;
import dev.markup.lsp.analysis.EditorFiles;
import dev.markup.lsp.analysis.OpenDocument;
import dev.markup.lsp.feature.ProtocolDiagnostics;
import dev.markup.lsp.feature.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * The editor's open documents and folders, their analyses, and the diagnostics that it has been
 * sent. Only the {@link Worker} touches it.
 */
final class Session {
  private final LanguageClient client;
  private final EditorFiles editor = new EditorFiles();
  private final Analyzer analyzer;
  private final List<Path> folders;
  private final boolean refreshesColors;
  private final Set<String> edited = new HashSet<>();
  private Map<String, List<org.eclipse.lsp4j.Diagnostic>> published = Map.of();
  private Set<Diagnostic> projectErrors = Set.of();
  private Set<List<Object>> knownSyntaxes = Set.of();
  private List<Analysis> analyses = List.of();
  private boolean isStale = true;

  Session(
      LanguageClient client,
      List<Path> folders,
      Optional<Path> cacheFolder,
      boolean refreshesColors) {
    this.client = client;
    this.folders = folders;
    this.analyzer = new Analyzer(editor, cacheFolder);
    this.refreshesColors = refreshesColors;
  }

  void open(TextDocumentItem item) {
    put(OpenDocument.of(item.getUri(), item.getLanguageId(), item.getVersion(), item.getText()));
  }

  void change(DidChangeTextDocumentParams params) {
    editor
        .withUri(params.getTextDocument().getUri())
        .ifPresent(
            document -> {
              DocumentText text = document.text();
              for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                text =
                    change.getRange() == null
                        ? new DocumentText(change.getText())
                        : text.replace(
                            text.offsetOf(change.getRange().getStart()),
                            text.offsetOf(change.getRange().getEnd()),
                            change.getText());
              }
              put(
                  document.withText(
                      Objects.requireNonNullElse(
                          params.getTextDocument().getVersion(), document.version() + 1),
                      text));
            });
  }

  void close(String uri) {
    editor.remove(uri);
    isStale = true;
  }

  Analyzer analyzer() {
    return analyzer;
  }

  /**
   * Brings the analyses and the editor's diagnostics up to date, and returns whether there was any
   * need.
   */
  boolean update() throws IOException {
    if (!editor.checkDisk() && !isStale) {
      return false;
    }
    isStale = false;
    analyses = analyzer.analyseAll(folders);
    publish(ProtocolDiagnostics.byUri(analyses));
    announceProjectChanges();
    analyzer.forgetUnused();
    return true;
  }

  List<Analysis> analyses() throws IOException {
    update();
    return analyses;
  }

  Path pathOf(String uri) {
    return editor
        .withUri(uri)
        .map(OpenDocument::path)
        .or(() -> OpenDocument.fileOf(uri))
        .orElseThrow(() -> new RefusedException(uri + " is not open"));
  }

  private void put(OpenDocument document) {
    editor.put(document);
    edited.add(document.uri());
    isStale = true;
  }

  /** An edited document always gets an answer, so that the editor knows that the check is done. */
  private void publish(Map<String, List<org.eclipse.lsp4j.Diagnostic>> now) {
    Set<String> uris = new TreeSet<>(published.keySet());
    uris.addAll(now.keySet());
    uris.removeIf(uri -> Objects.equals(now.get(uri), published.get(uri)) || edited.contains(uri));
    for (String uri : Stream.concat(uris.stream(), edited.stream()).toList()) {
      client.publishDiagnostics(
          new PublishDiagnosticsParams(
              uri,
              now.getOrDefault(uri, List.of()),
              editor.withUri(uri).map(OpenDocument::version).orElse(null)));
    }
    published = now;
    edited.clear();
  }

  /**
   * Few editors show the diagnostics of a file that is not open, as the configuration seldom is.
   */
  @SuppressWarnings("FutureReturnValueIgnored")
  private void announceProjectChanges() {
    Set<Diagnostic> errors =
        analyses.stream()
            .flatMap(analysis -> analysis.projectErrors().stream().limit(1))
            .collect(Collectors.toSet());
    errors.stream()
        .filter(
            error ->
                !projectErrors.contains(error)
                    && editor.at(Path.of(error.range().file())).isEmpty())
        .forEach(
            error -> client.showMessage(new MessageParams(MessageType.Error, error.toString())));
    projectErrors = errors;
    Set<List<Object>> syntaxes =
        analyses.stream()
            .map(Analysis::readOptions)
            .map(
                options ->
                    List.<Object>of(
                        options.grammar(),
                        options.edition(),
                        options.subdocuments(),
                        options.markdown()))
            .collect(Collectors.toSet());
    if (refreshesColors && !knownSyntaxes.isEmpty() && !syntaxes.equals(knownSyntaxes)) {
      client.refreshSemanticTokens();
    }
    knownSyntaxes = syntaxes;
  }
}
