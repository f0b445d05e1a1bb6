package org.weberlayout.dsl.ide.server;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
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
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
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
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;

/**
 * The protocol's methods. They are called in the order of the messages. A request takes the text as
 * it then stands and is answered by the worker, so that a large file never holds up the reading.
 */
public final class Requests {
  private enum State {
    NEW,
    RUNNING,
    SHUT_DOWN,
    EXITED_EARLY
  }

  private final OpenFiles files;
  private final Executor worker;
  private final Runnable onExit;
  private volatile State state = State.NEW;
  private boolean takesSnippets;

  Requests(OpenFiles files, Executor worker, Runnable onExit) {
    this.files = files;
    this.worker = worker;
    this.onExit = onExit;
  }

  boolean isShutDown() {
    return state == State.SHUT_DOWN;
  }

  @JsonRequest
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (state != State.NEW) {
      return error(ResponseErrorCode.InvalidRequest, "the server is initialized already");
    }
    state = State.RUNNING;
    return CompletableFuture.completedFuture(new InitializeResult(capabilities(params)));
  }

  /** Its answer follows those of all earlier requests. */
  @JsonRequest
  public CompletableFuture<Object> shutdown() {
    CompletableFuture<Object> answer = whileRunning(() -> null);
    if (state == State.RUNNING) {
      state = State.SHUT_DOWN;
    }
    return answer;
  }

  @JsonNotification
  public void exit() {
    if (state != State.SHUT_DOWN) {
      state = State.EXITED_EARLY;
    }
    onExit.run();
  }

  // Clients send the next four unasked, and a notification without a method is logged.

  @JsonNotification("initialized")
  public void initialized(Object ignored) {}

  @JsonNotification("textDocument/didSave")
  public void didSave(Object ignored) {}

  @JsonNotification("workspace/didChangeConfiguration")
  public void didChangeConfiguration(Object ignored) {}

  @JsonNotification("workspace/didChangeWatchedFiles")
  public void didChangeWatchedFiles(Object ignored) {}

  @JsonNotification("textDocument/didOpen")
  public void didOpen(DidOpenTextDocumentParams params) {
    if (state == State.RUNNING) {
      files.open(
          params.getTextDocument().getUri(),
          params.getTextDocument().getVersion(),
          params.getTextDocument().getText());
    }
  }

  @JsonNotification("textDocument/didChange")
  public void didChange(DidChangeTextDocumentParams params) {
    if (state == State.RUNNING) {
      files.change(
          params.getTextDocument().getUri(),
          params.getTextDocument().getVersion(),
          params.getContentChanges());
    }
  }

  @JsonNotification("textDocument/didClose")
  public void didClose(DidCloseTextDocumentParams params) {
    if (state == State.RUNNING) {
      files.close(params.getTextDocument().getUri());
    }
  }

  @JsonRequest("textDocument/semanticTokens/full")
  public CompletableFuture<SemanticTokens> semanticTokens(SemanticTokensParams params) {
    return answer(params.getTextDocument(), Answers::colours);
  }

  @JsonRequest("textDocument/completion")
  public CompletableFuture<List<CompletionItem>> completion(CompletionParams params) {
    return list(
        params.getTextDocument(), file -> file.completion(params.getPosition(), takesSnippets));
  }

  @JsonRequest("textDocument/hover")
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answer(params.getTextDocument(), file -> file.hover(params.getPosition()).orElse(null));
  }

  @JsonRequest("textDocument/definition")
  public CompletableFuture<List<Location>> definition(DefinitionParams params) {
    return list(params.getTextDocument(), file -> file.definition(params.getPosition()));
  }

  @JsonRequest("textDocument/references")
  public CompletableFuture<List<Location>> references(ReferenceParams params) {
    boolean withDeclaration =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return list(
        params.getTextDocument(), file -> file.references(params.getPosition(), withDeclaration));
  }

  @JsonRequest("textDocument/documentHighlight")
  public CompletableFuture<List<DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return list(
        params.getTextDocument(),
        file ->
            file.references(params.getPosition(), true).stream()
                .map(location -> new DocumentHighlight(location.getRange()))
                .toList());
  }

  @JsonRequest("textDocument/documentSymbol")
  public CompletableFuture<List<DocumentSymbol>> documentSymbol(DocumentSymbolParams params) {
    return list(params.getTextDocument(), Answers::outline);
  }

  @JsonRequest("textDocument/foldingRange")
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return list(params.getTextDocument(), Answers::folds);
  }

  @JsonRequest("textDocument/formatting")
  public CompletableFuture<List<TextEdit>> formatting(DocumentFormattingParams params) {
    return list(params.getTextDocument(), Answers::format);
  }

  @JsonRequest("textDocument/codeAction")
  public CompletableFuture<List<CodeAction>> codeAction(CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    boolean wantsFixes =
        only == null
            || only.isEmpty()
            || only.contains(CodeActionKind.QuickFix)
            || only.contains(CodeActionKind.Empty);
    return list(
        params.getTextDocument(),
        file ->
            wantsFixes
                ? file.fixes(params.getRange(), params.getContext().getDiagnostics())
                : List.of());
  }

  @JsonRequest("textDocument/prepareRename")
  public CompletableFuture<PrepareRenameResult> prepareRename(PrepareRenameParams params) {
    return answer(
        params.getTextDocument(), file -> file.prepareRename(params.getPosition()).orElse(null));
  }

  @JsonRequest("textDocument/rename")
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(), file -> file.rename(params.getPosition(), params.getNewName()));
  }

  private ServerCapabilities capabilities(InitializeParams params) {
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
    server.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    return server;
  }

  private <T> CompletableFuture<List<T>> list(
      TextDocumentIdentifier file, Function<Answers, List<T>> question) {
    Optional<Answers> answers = files.get(file.getUri());
    return whileRunning(() -> answers.map(question).orElse(List.of()));
  }

  /** Null for a file that is not open. */
  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier file, Function<Answers, T> question) {
    Optional<Answers> answers = files.get(file.getUri());
    return whileRunning(() -> answers.map(question).orElse(null));
  }

  private <T> CompletableFuture<T> whileRunning(Supplier<T> answer) {
    return switch (state) {
      case NEW -> error(ResponseErrorCode.ServerNotInitialized, "initialize must come first");
      case RUNNING -> CompletableFuture.supplyAsync(answer, worker);
      case SHUT_DOWN, EXITED_EARLY ->
          error(ResponseErrorCode.InvalidRequest, "the server has been shut down");
    };
  }

  private static <T> CompletableFuture<T> error(ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(new ResponseError(code, message, null)));
  }
}
