package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.cli.terminal.Console;
import dev.markup.text.Urls;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor, as far as the language server can tell. Files are named from its folder. */
public final class LspClient implements LanguageClient, AutoCloseable {
  final LanguageServer server;
  final TextDocumentService documents;
  final List<String> messages = Collections.synchronizedList(new ArrayList<>());

  private final Path folder;
  private final OutputStream toServer;
  private final ExecutorService reader = Executors.newSingleThreadExecutor();
  private final Map<String, List<Diagnostic>> published = new ConcurrentHashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private volatile CompletableFuture<Void> checked = new CompletableFuture<>();
  private volatile int version;

  public LspClient(Path folder, InputStream fromServer, OutputStream toServer) {
    var launcher = LSPLauncher.createClientLauncher(this, fromServer, toServer, reader, null);
    launcher.startListening();
    this.folder = folder.toAbsolutePath();
    this.toServer = toServer;
    this.server = launcher.getRemoteProxy();
    this.documents = server.getTextDocumentService();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    await(server.initialize(params));
  }

  /** Starts the command on a thread of this process. */
  static LspClient start(Path folder) throws IOException {
    Pipe requests = Pipe.open();
    Pipe answers = Pipe.open();
    var console =
        new Console(
            Channels.newInputStream(requests.source()),
            Channels.newOutputStream(answers.sink()),
            System.err,
            false,
            false);
    new Thread(
            () -> {
              Main.run(console, "lsp");
              IOUtils.closeQuietly(answers.sink());
            })
        .start();
    return new LspClient(
        folder,
        Channels.newInputStream(answers.source()),
        Channels.newOutputStream(requests.sink()));
  }

  static <T> T await(Future<T> answer) {
    try {
      return answer.get(30, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause().getMessage(), e);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  TextDocumentIdentifier id(String name) {
    return new TextDocumentIdentifier(
        name.contains(":") ? name : folder.resolve(name).toUri().toString());
  }

  String nameOf(String uri) {
    return uri.startsWith("file:")
        ? folder.relativize(Path.of(URI.create(Urls.encoded(uri)))).toString()
        : uri;
  }

  public String text(String name) {
    try {
      return texts.containsKey(name) ? texts.get(name) : Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void open(String name, String text) {
    texts.put(name, text);
    documents.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(
                id(name).getUri(), name.endsWith(".toml") ? "toml" : "markup", ++version, text)));
  }

  void closeDocument(String name) {
    texts.remove(name);
    documents.didClose(new DidCloseTextDocumentParams(id(name)));
  }

  /** Returns what is done when the diagnostics of this edit have come. */
  public Future<Void> edit(String name, int start, int end, String replacement) {
    String text = text(name);
    texts.put(name, text.substring(0, start) + replacement + text.substring(end));
    version++;
    checked = new CompletableFuture<>();
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id(name).getUri(), version),
            List.of(
                new TextDocumentContentChangeEvent(
                    new Range(positionOf(text, start), positionOf(text, end)), replacement))));
    return checked;
  }

  static Position positionOf(String text, int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }

  /** Returns the position of the ¦ in a piece of a file. */
  Position find(String name, String marked) {
    int start = text(name).indexOf(marked.replace("¦", ""));
    assertTrue(start >= 0, marked);
    return positionOf(text(name), start + marked.indexOf('¦'));
  }

  String textIn(String name, Range range) {
    return text(name).substring(offsetOf(name, range.getStart()), offsetOf(name, range.getEnd()));
  }

  String applied(String name, List<? extends TextEdit> edits) {
    StringBuilder text = new StringBuilder(text(name));
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -offsetOf(name, edit.getRange().getStart())))
        .forEach(
            edit ->
                text.replace(
                    offsetOf(name, edit.getRange().getStart()),
                    offsetOf(name, edit.getRange().getEnd()),
                    edit.getNewText()));
    return text.toString();
  }

  private int offsetOf(String name, Position position) {
    return Pattern.compile("^|\r\n|\r|\n")
            .matcher(" " + text(name))
            .results()
            .skip(position.getLine())
            .mapToInt(end -> Math.max(0, end.end() - 1))
            .findFirst()
            .orElseThrow()
        + position.getCharacter();
  }

  /** Returns the diagnostics by file. They come before the answer to any request. */
  Map<String, List<Diagnostic>> diagnostics() {
    await(documents.foldingRange(new FoldingRangeRequestParams(id("none"))));
    return new TreeMap<>(published);
  }

  /** Returns the file, the code and the marked text of each diagnostic. */
  List<String> problems() {
    return describeAll((file, one) -> one.getCode().getLeft() + " " + textIn(file, one.getRange()));
  }

  /** Returns a line for each diagnostic: its file, and what a function says of it. */
  List<String> describeAll(BiFunction<String, Diagnostic, String> describe) {
    return diagnostics().entrySet().stream()
        .flatMap(
            file ->
                file.getValue().stream()
                    .map(one -> file.getKey() + " " + describe.apply(file.getKey(), one)))
        .toList();
  }

  /** Like {@link #diagnostics}, with no request that would make the server look. */
  Set<String> filesWithProblems() {
    return Set.copyOf(published.keySet());
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.compute(
        nameOf(params.getUri()),
        (any, old) -> params.getDiagnostics().isEmpty() ? null : params.getDiagnostics());
    if (Objects.equals(params.getVersion(), version)) {
      checked.complete(null);
    }
  }

  @Override
  public void showMessage(MessageParams params) {
    messages.add(params.getMessage());
  }

  @Override
  public void logMessage(MessageParams params) {
    showMessage(params);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void telemetryEvent(Object event) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() throws IOException {
    await(server.shutdown());
    toServer.close();
    reader.shutdown();
  }
}
