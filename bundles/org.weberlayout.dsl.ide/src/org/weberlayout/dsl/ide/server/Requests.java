package org.weberlayout.dsl.ide.server;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.weberlayout.dsl.resource.LayoutResource;

/**
 * Xtext's server keeps the files and publishes their diagnostics; {@link Answers} does the rest.
 */
public class Requests extends LanguageServerImpl {
  private boolean takesSnippets;

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    Optional<TextDocumentClientCapabilities> client =
        Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
    takesSnippets =
        client
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false);
    boolean preparesRename =
        client
            .map(TextDocumentClientCapabilities::getRename)
            .map(RenameCapabilities::getPrepareSupport)
            .orElse(false);
    ServerCapabilities server = new ServerCapabilities();
    server.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    server.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true));
    server.setCompletionProvider(new CompletionOptions(false, List.of("@", "\"")));
    server.setRenameProvider(
        preparesRename ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    server.setHoverProvider(true);
    server.setDefinitionProvider(true);
    server.setReferencesProvider(true);
    server.setDocumentHighlightProvider(true);
    server.setDocumentSymbolProvider(true);
    server.setFoldingRangeProvider(true);
    server.setDocumentFormattingProvider(true);
    server.setCodeActionProvider(true);
    return server;
  }

  /** Finishes before the next message is read, since a change to a file would cancel it. */
  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return CompletableFuture.completedFuture(super.initialize(params).join());
  }

  /** A client may name no folder, and {@link OpenFiles} needs none. */
  @Override
  protected boolean clientSupportsWorkspaceFolders() {
    return true;
  }

  /** The protocol wants null here, where Xtext answers with an empty object. */
  @Override
  public CompletableFuture<Object> shutdown() {
    return super.shutdown().thenApply(ignored -> null);
  }

  /** A closed file is forgotten, and its diagnostics are withdrawn. */
  @Override
  protected Buildable toBuildable(DidCloseTextDocumentParams params) {
    super.toBuildable(params);
    return getWorkspaceManager()
        .didChangeFiles(List.of(), List.of(getURI(params.getTextDocument())));
  }

  @Override
  protected Buildable toBuildable(DidChangeWatchedFilesParams params) {
    return getWorkspaceManager().didChangeFiles(List.of(), List.of());
  }

  @Override
  protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
    return answer(params.getTextDocument(), Answers::colours).orElse(null);
  }

  @Override
  protected Either<List<CompletionItem>, CompletionList> completion(
      CancelIndicator cancel, CompletionParams params) {
    return Either.forLeft(
        list(
            params.getTextDocument(),
            file -> file.completion(params.getPosition(), takesSnippets)));
  }

  @Override
  protected Hover hover(HoverParams params, CancelIndicator cancel) {
    return answer(params.getTextDocument(), file -> file.hover(params.getPosition()))
        .flatMap(hover -> hover)
        .orElse(null);
  }

  @Override
  protected List<? extends Location> definition(CancelIndicator cancel, DefinitionParams params) {
    return list(params.getTextDocument(), file -> file.definition(params.getPosition()));
  }

  @Override
  protected List<? extends Location> references(ReferenceParams params, CancelIndicator cancel) {
    boolean withDeclaration =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return list(
        params.getTextDocument(), file -> file.references(params.getPosition(), withDeclaration));
  }

  @Override
  protected List<? extends DocumentHighlight> documentHighlight(
      DocumentHighlightParams params, CancelIndicator cancel) {
    return list(params.getTextDocument(), file -> file.references(params.getPosition(), true))
        .stream()
        .map(location -> new DocumentHighlight(location.getRange()))
        .toList();
  }

  @Override
  protected List<DocumentSymbol> documentSymbol(
      DocumentSymbolParams params, CancelIndicator cancel) {
    return list(params.getTextDocument(), Answers::outline);
  }

  @Override
  protected List<FoldingRange> foldingRange(
      FoldingRangeRequestParams params, CancelIndicator cancel) {
    return list(params.getTextDocument(), Answers::folds);
  }

  @Override
  protected List<? extends TextEdit> formatting(
      DocumentFormattingParams params, CancelIndicator cancel) {
    return list(params.getTextDocument(), Answers::format);
  }

  @Override
  protected List<Either<Command, CodeAction>> codeAction(
      CodeActionParams params, CancelIndicator cancel) {
    return list(
            params.getTextDocument(),
            file -> file.fixes(params.getRange(), params.getContext().getDiagnostics()))
        .stream()
        .map(Either::<Command, CodeAction>forRight)
        .toList();
  }

  @Override
  protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameParams params, CancelIndicator cancel) {
    return answer(params.getTextDocument(), file -> file.prepareRename(params.getPosition()))
        .flatMap(name -> name)
        .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forSecond)
        .orElse(null);
  }

  /** A refusal is thrown outside Xtext's request, which would log it as a fault. */
  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    Function<Answers, WorkspaceEdit> rename =
        file -> file.rename(params.getPosition(), params.getNewName());
    return getRequestManager()
        .runRead(cancel -> answer(params.getTextDocument(), Function.identity()))
        .thenApply(file -> file.map(rename).orElse(null));
  }

  private <T> List<T> list(TextDocumentIdentifier file, Function<Answers, List<T>> question) {
    return answer(file, question).orElse(List.of());
  }

  /** Empty for a file that is not open or is no layout. */
  private <T> Optional<T> answer(TextDocumentIdentifier file, Function<Answers, T> question) {
    URI uri = getURI(file);
    if (!getWorkspaceManager().isDocumentOpen(uri) || getResourceServiceProvider(uri) == null) {
      return Optional.empty();
    }
    LayoutResource resource =
        getWorkspaceManager().doRead(uri, (text, read) -> (LayoutResource) read);
    return Optional.of(question.apply(new Answers(file.getUri(), resource.document())));
  }
}
