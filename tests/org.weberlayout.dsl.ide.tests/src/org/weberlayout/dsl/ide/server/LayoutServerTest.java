package org.weberlayout.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.weberlayout.dsl.text.LineIndex;

/** The time-out only turns a hang into a failure. */
@Timeout(120)
class LayoutServerTest {
  private static final String URI = "file:///no/such/folder/my%20shop.layout";
  private static final TextDocumentIdentifier FILE = new TextDocumentIdentifier(URI);
  private static final String TEXT =
      """
      layout Shop /* two
      lines */
      line L length 9
      object Пила length 2
      object Drill length 3
      object Lathe  length 1
      route R quantity 4: Пила -> Drill -> Lathe
      """;

  private Editor editor;
  private TextDocumentService files;
  private ServerCapabilities capabilities;

  @BeforeEach
  @Timeout(120)
  void start() throws Exception {
    editor = new Editor();
    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    InitializeParams initialize = new InitializeParams();
    initialize.setCapabilities(new ClientCapabilities(null, text, null));
    capabilities = editor.server.initialize(initialize).get().getCapabilities();
    editor.server.initialized(new InitializedParams());
    files = editor.server.getTextDocumentService();
  }

  @AfterEach
  void stop() throws Exception {
    editor.close();
  }

  @Test
  void reportsATypoMendsItAndExits() throws Exception {
    assertEquals(List.of(), open(TEXT.replace("\n", "\r\n")));
    List<Diagnostic> errors = type(range(6, 28, 33), "Dril");
    assertEquals(range(6, 28, 32), errors.get(0).getRange());
    assertEquals("unknown-name", errors.get(0).getCode().getLeft());

    CodeAction fix =
        files
            .codeAction(new CodeActionParams(FILE, range(6, 29, 29), new CodeActionContext(errors)))
            .get()
            .get(0)
            .getRight();
    assertEquals("Change to Drill", fix.getTitle());
    assertEquals(errors, fix.getDiagnostics());
    TextEdit edit = fix.getEdit().getChanges().get(URI).get(0);
    assertEquals(List.of(), type(edit.getRange(), edit.getNewText()));

    assertEquals("decimal-comma", type(range(2, 15, 15), ",5").get(0).getCode().getLeft());
    files.didClose(new DidCloseTextDocumentParams(FILE));
    assertEquals(List.of(), editor.published.take().getDiagnostics());
    assertNull(files.hover(new HoverParams(FILE, new Position(3, 8))).get());

    assertNull(editor.server.shutdown().get());
    editor.server.exit();
    assertEquals(0, editor.exitCode.get());
  }

  @Test
  void answersQuestions() throws Exception {
    open(TEXT);
    Position use = new Position(6, 21);
    assertEquals(
        List.of(new Location(URI, range(3, 7, 11))),
        files.definition(new DefinitionParams(FILE, use)).get().getLeft());
    assertEquals(
        List.of(new Location(URI, range(6, 20, 24))),
        files.references(new ReferenceParams(FILE, use, new ReferenceContext(false))).get());
    assertTrue(
        files
            .hover(new HoverParams(FILE, use))
            .get()
            .getContents()
            .getRight()
            .getValue()
            .endsWith("Drill: weight 4"));
    assertEquals(
        "Пила",
        files
            .documentSymbol(new DocumentSymbolParams(FILE))
            .get()
            .get(1)
            .getRight()
            .getChildren()
            .get(0)
            .getName());
    assertEquals(
        List.of(new FoldingRange(3, 5)),
        files.foldingRange(new FoldingRangeRequestParams(FILE)).get());
    assertEquals(
        "object ${1:Name} length ${2:1}",
        files
            .completion(new CompletionParams(FILE, new Position(7, 0)))
            .get()
            .getLeft()
            .get(0)
            .getTextEdit()
            .getLeft()
            .getNewText());

    List<String> types = capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
    int comment = types.indexOf("comment");
    assertEquals(
        List.of(0, 5, 6, comment, 0, 1, 0, 8, comment, 0, 1, 0, 4, types.indexOf("keyword"), 0),
        files.semanticTokensFull(new SemanticTokensParams(FILE)).get().getData().subList(10, 25));
  }

  @Test
  void formatsAndRenames() throws Exception {
    open(TEXT);
    Position use = new Position(6, 21);
    assertEquals(
        TEXT.replace("  ", " "),
        applied(
            files
                .formatting(new DocumentFormattingParams(FILE, new FormattingOptions(2, true)))
                .get()));
    assertEquals(
        "Пила",
        files.prepareRename(new PrepareRenameParams(FILE, use)).get().getSecond().getPlaceholder());
    for (String typed : List.of("Band saw", "\"Band saw\"")) {
      assertEquals(
          TEXT.replace("Пила", "\"Band saw\""),
          applied(files.rename(new RenameParams(FILE, use, typed)).get().getChanges().get(URI)));
    }
    ExecutionException refused =
        assertThrows(
            ExecutionException.class, files.rename(new RenameParams(FILE, use, "Drill"))::get);
    assertEquals("the name Drill is already used", refused.getCause().getMessage());
  }

  @Test
  void complainsOnStandardErrorAndCarriesOn() throws Exception {
    PrintStream usual = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
    try {
      VersionedTextDocumentIdentifier unopened =
          new VersionedTextDocumentIdentifier("file:///other.layout", 1);
      files.didChange(
          new DidChangeTextDocumentParams(
              unopened, List.of(new TextDocumentContentChangeEvent("?"))));
      assertEquals(List.of(), open(TEXT));
    } finally {
      System.setErr(usual);
    }
    assertTrue(log.toString(StandardCharsets.UTF_8).contains("other.layout"));
  }

  @Test
  void endsWithItsInput() throws Exception {
    assertTrue(open("").get(0).getMessage().getLeft().endsWith("this one is empty"));
    editor.toServer.close();
    assertEquals(1, editor.exitCode.get());
  }

  @Test
  void aPositionPastTheEndIsClamped() throws Exception {
    open(TEXT.strip());
    assertEquals(List.of(), type(range(6, 500, 501), " -> Пила"));
    assertEquals(List.of(), type(range(99, 0, 0), " -> Drill"));
    assertEquals(
        List.of(range(4, 7, 12), range(6, 28, 33), range(6, 54, 59)),
        files
            .rename(new RenameParams(FILE, new Position(4, 8), "Mill"))
            .get()
            .getChanges()
            .get(URI)
            .stream()
            .map(TextEdit::getRange)
            .toList());
  }

  @Test
  void aCarriageReturnEndsALine() throws Exception {
    open(TEXT.replace('\n', '\r'));
    assertEquals(range(6, 28, 32), type(range(6, 28, 33), "Dril").get(0).getRange());
  }

  @Test
  void anyUriIsServedAndComesBackAsItWasSpelled() throws Exception {
    for (String uri :
        List.of(
            "file:///SHOP.LAYOUT",
            "untitled:Untitled-1",
            "file:/a/../%d0%b6.layout",
            "file:///c%3A/a+b%23.layout")) {
      files.didOpen(
          new DidOpenTextDocumentParams(
              new TextDocumentItem(uri, "layout", 1, TEXT + "link Drill -- Mill")));
      PublishDiagnosticsParams published = editor.published.take();
      assertEquals(uri, published.getUri());
      assertEquals("unknown-name", published.getDiagnostics().get(0).getCode().getLeft());
      assertEquals(
          List.of(new Location(uri, range(4, 7, 12))),
          files
              .definition(new DefinitionParams(new TextDocumentIdentifier(uri), new Position(7, 6)))
              .get()
              .getLeft());
    }
  }

  @Test
  void offersOnlyTheKindsOfActionAskedFor() throws Exception {
    List<Diagnostic> errors = open(TEXT.replace("-> Drill", "-> Dril"));
    for (String kind : List.of("quickfix", "refactor", "source.fixAll", "quickfix.other")) {
      CodeActionContext only = new CodeActionContext(errors, List.of(kind));
      assertEquals(
          "quickfix".equals(kind),
          !files.codeAction(new CodeActionParams(FILE, range(6, 29, 29), only)).get().isEmpty(),
          kind);
    }
  }

  @Test
  void refusesRequestsBeforeInitializeAndAfterShutdown() throws Exception {
    HoverParams hover = new HoverParams(FILE, new Position(3, 8));
    try (Editor early = new Editor()) {
      assertEquals(
          ResponseErrorCode.ServerNotInitialized.getValue(),
          errorCode(early.server.getTextDocumentService().hover(hover)));
    }
    open(TEXT);
    editor.server.shutdown().get();
    files.didClose(new DidCloseTextDocumentParams(FILE));
    assertEquals(ResponseErrorCode.InvalidRequest.getValue(), errorCode(files.hover(hover)));
    assertEquals(ResponseErrorCode.InvalidRequest.getValue(), errorCode(editor.server.shutdown()));
    editor.server.exit();
    assertEquals(0, editor.exitCode.get());
    assertNull(editor.published.poll());
  }

  private List<Diagnostic> open(String text) throws InterruptedException {
    files.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(URI, "layout", 1, text)));
    PublishDiagnosticsParams published = editor.published.take();
    assertEquals(URI, published.getUri());
    return published.getDiagnostics();
  }

  private List<Diagnostic> type(Range range, String text) throws InterruptedException {
    files.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(URI, 2),
            List.of(new TextDocumentContentChangeEvent(range, text))));
    return editor.published.take().getDiagnostics();
  }

  private static String applied(List<? extends TextEdit> edits) {
    LineIndex lines = new LineIndex(TEXT);
    StringBuilder text = new StringBuilder(TEXT);
    for (int index = edits.size() - 1; index >= 0; index--) {
      Position start = edits.get(index).getRange().getStart();
      Position end = edits.get(index).getRange().getEnd();
      text.replace(
          lines.offset(start.getLine() + 1, start.getCharacter() + 1),
          lines.offset(end.getLine() + 1, end.getCharacter() + 1),
          edits.get(index).getNewText());
    }
    return text.toString();
  }

  private static int errorCode(Future<?> answer) {
    Throwable cause = assertThrows(ExecutionException.class, answer::get).getCause();
    return ((ResponseErrorException) cause).getResponseError().getCode();
  }

  private static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }
}
