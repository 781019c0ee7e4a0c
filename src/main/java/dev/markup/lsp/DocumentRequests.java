package dev.markup.lsp;

import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.Analyzer;
import dev.markup.lsp.analysis.SourceFile;
import dev.markup.lsp.analysis.Span;
import dev.markup.lsp.feature.Completion;
import dev.markup.lsp.feature.Formatting;
import dev.markup.lsp.feature.Lookup;
import dev.markup.lsp.feature.Outline;
import dev.markup.lsp.feature.QuickFixes;
import dev.markup.lsp.feature.Rename;
import dev.markup.lsp.feature.SemanticColors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Passes the protocol's messages about one document to the features. */
public record DocumentRequests(Worker worker) implements TextDocumentService {
  private interface FileRequest<T> {
    @Nullable T answer(Analyzer analyzer, Analysis analysis, SourceFile file) throws IOException;
  }

  private interface CursorRequest<T> {
    @Nullable T answer(Analyzer analyzer, Analysis analysis, Span cursor);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    worker.submit(session -> session.open(params.getTextDocument()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    worker.submit(session -> session.change(params));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    worker.submit(session -> session.close(params.getTextDocument().getUri()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    // The saved text is the one that it has.
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return askAt(
        params,
        (analyzer, analysis, cursor) -> Either.forLeft(new Lookup(analysis).definition(cursor)));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return askAt(
        params,
        (analyzer, analysis, cursor) ->
            new Lookup(analysis).references(cursor, params.getContext().isIncludeDeclaration()));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return askAt(
        params, (analyzer, analysis, cursor) -> new Lookup(analysis).hover(cursor).orElse(null));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return askAt(
        params,
        (analyzer, analysis, cursor) ->
            Either3.forSecond(new Rename(analyzer, analysis).prepare(cursor)));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return askAt(
        params,
        (analyzer, analysis, cursor) ->
            new Rename(analyzer, analysis).rename(cursor, params.getNewName()));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return askAt(
        params,
        (analyzer, analysis, cursor) -> Either.forLeft(new Completion(analysis, cursor).items()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return ask(
        params.getTextDocument(),
        (analyzer, analysis, file) ->
            new QuickFixes(analyzer, analysis)
                    .at(
                        new Span(
                            file,
                            file.text().offsetOf(params.getRange().getStart()),
                            file.text().offsetOf(params.getRange().getEnd())))
                    .stream()
                    .map(Either::<Command, CodeAction>forRight)
                    .toList());
  }

  @Override
  public CompletableFuture<List<DocumentLink>> documentLink(DocumentLinkParams params) {
    return ask(
        params.getTextDocument(), (analyzer, analysis, file) -> new Lookup(analysis).links(file));
  }

  @Override
  @SuppressWarnings("deprecation")
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return ask(
        params.getTextDocument(),
        (analyzer, analysis, file) ->
            new Outline(analysis)
                .symbolsIn(file).stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                    .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return ask(
        params.getTextDocument(),
        (analyzer, analysis, file) -> new Outline(analysis).foldsIn(file));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return ask(
        params.getTextDocument(), (analyzer, analysis, file) -> Formatting.of(analysis, file));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return ask(
        params.getTextDocument(), (analyzer, analysis, file) -> SemanticColors.of(analysis, file));
  }

  private <T> CompletableFuture<T> askAt(
      TextDocumentPositionParams params, CursorRequest<T> request) {
    return ask(
        params.getTextDocument(),
        (analyzer, analysis, file) -> {
          int offset = file.text().offsetOf(params.getPosition());
          return request.answer(analyzer, analysis, new Span(file, offset, offset));
        });
  }

  private <T> CompletableFuture<T> ask(TextDocumentIdentifier document, FileRequest<T> request) {
    return worker.ask(
        session -> {
          Path path = session.pathOf(document.getUri());
          Analysis analysis = session.analyzer().analysisOf(path, session.analyses());
          return request.answer(session.analyzer(), analysis, analysis.file(path));
        });
  }
}
