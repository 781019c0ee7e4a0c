package dev.markup.lsp;

import dev.markup.lsp.analysis.OpenDocument;
import dev.markup.lsp.feature.Completion;
import dev.markup.lsp.feature.SemanticColors;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentLinkOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.SemanticTokensWorkspaceCapabilities;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The language server's start and end, and what it offers. */
public final class MarkupServer implements LanguageServer {
  private final String version;
  private final Optional<Path> cacheFolder;
  private final Worker worker = new Worker();
  private final CompletableFuture<Object> end = new CompletableFuture<>();
  private @Nullable LanguageClient client;
  private volatile boolean isShutDown;

  private MarkupServer(String version, Optional<Path> cacheFolder) {
    this.version = version;
    this.cacheFolder = cacheFolder;
  }

  /**
   * Serves until the client ends it or goes, and returns whether the client has shut it down first.
   */
  public static boolean run(
      InputStream in, OutputStream out, String version, Optional<Path> cacheFolder) {
    MarkupServer server = new MarkupServer(version, cacheFolder);
    ExecutorService reader = Executors.newSingleThreadExecutor();
    try (Worker unused = server.worker) {
      Launcher<LanguageClient> launcher =
          new WholeMessageLauncher()
              .setLocalService(server)
              .setRemoteInterface(LanguageClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(reader)
              .validateMessages(true)
              .create();
      server.client = launcher.getRemoteProxy();
      var listening = launcher.startListening();
      // This thread is free again only when the input has ended.
      reader.execute(server::exit);
      server.end.join();
      listening.cancel(true);
      return server.isShutDown;
    } finally {
      reader.shutdownNow();
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (worker.isStarted()) {
      return CompletableFuture.failedFuture(
          Worker.error(ResponseErrorCode.InvalidRequest, "the server is initialized already"));
    }
    // In a container, the editor's process may not be visible.
    Optional.ofNullable(params.getProcessId())
        .flatMap(ProcessHandle::of)
        .ifPresent(editor -> editor.onExit().thenRun(this::exit));
    boolean refreshesColors =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getSemanticTokens)
            .map(SemanticTokensWorkspaceCapabilities::getRefreshSupport)
            .orElse(false);
    worker.start(
        new Session(
            Objects.requireNonNull(client), foldersOf(params), cacheFolder, refreshesColors));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("markup", version)));
  }

  @SuppressWarnings("deprecation")
  private static List<Path> foldersOf(InitializeParams params) {
    Stream<String> folders =
        Stream.ofNullable(params.getWorkspaceFolders())
            .flatMap(List::stream)
            .map(WorkspaceFolder::getUri);
    return Stream.concat(folders, Stream.ofNullable(params.getRootUri()))
        .flatMap(uri -> OpenDocument.fileOf(uri).stream())
        .distinct()
        .toList();
  }

  private static ServerCapabilities capabilities() {
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setHoverProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setCompletionProvider(new CompletionOptions(false, Completion.TRIGGERS));
    offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offered.setDocumentLinkProvider(new DocumentLinkOptions(false));
    offered.setDocumentSymbolProvider(true);
    offered.setWorkspaceSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticColors.LEGEND, true));
    return offered;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    CompletableFuture<Object> done = worker.ask(session -> null);
    worker.close();
    return done;
  }

  @Override
  public void exit() {
    end.complete(this);
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // It writes no trace.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new DocumentRequests(worker);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceRequests(worker);
  }
}
