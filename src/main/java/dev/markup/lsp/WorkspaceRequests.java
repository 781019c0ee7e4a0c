package dev.markup.lsp;

import dev.markup.lsp.feature.Outline;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The protocol's messages about all documents. */
public record WorkspaceRequests(Worker worker) implements WorkspaceService {
  @Override
  @SuppressWarnings("deprecation")
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return worker.ask(
        session ->
            Either.forRight(
                session.analyses().stream()
                    .flatMap(analysis -> new Outline(analysis).find(params.getQuery()))
                    .distinct()
                    .toList()));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // All settings are in markup.toml.
  }

  /** The worker looks at the disk after any message. */
  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    worker.submit(session -> {});
  }
}
