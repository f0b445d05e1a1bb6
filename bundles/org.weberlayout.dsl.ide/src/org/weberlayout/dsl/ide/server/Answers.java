package org.weberlayout.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.document.Occurrence;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.ide.assist.Completion;
import org.weberlayout.dsl.ide.assist.Folding;
import org.weberlayout.dsl.ide.assist.Hover;
import org.weberlayout.dsl.ide.assist.OutlineEntry;
import org.weberlayout.dsl.ide.assist.Proposal;
import org.weberlayout.dsl.ide.assist.QuickFix;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;

/** Puts what the editor features say about one file into the protocol's terms. */
final class Answers {
  private final String uri;
  private final LayoutDocument document;
  private final LineIndex lines;

  Answers(String uri, LayoutDocument document) {
    this.uri = uri;
    this.document = document;
    lines = document.lines();
  }

  /** A position beyond the end of its line, or of the text, stands for that end. */
  Answers after(TextDocumentContentChangeEvent change) {
    String text = change.getText();
    if (change.getRange() != null) {
      int one = offset(change.getRange().getStart());
      int other = offset(change.getRange().getEnd());
      String old = document.text();
      text = old.substring(0, Math.min(one, other)) + text + old.substring(Math.max(one, other));
    }
    return new Answers(uri, LayoutDocument.parseLazily(text));
  }

  List<Diagnostic> diagnostics() {
    return document.diagnostics().stream().map(this::diagnostic).toList();
  }

  SemanticTokens colours() {
    return Colours.of(document);
  }

  List<CompletionItem> completion(Position caret, boolean asSnippets) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : Completion.at(document, offset(caret))) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setDetail(proposal.detail());
      item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
      item.setKind(
          switch (proposal.kind()) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case NAME -> CompletionItemKind.Reference;
            case TEMPLATE -> CompletionItemKind.Snippet;
          });
      // Clients filter again, by what was typed: with its opening quote, or without.
      String bare = Literals.name(proposal.label());
      item.setFilterText(
          document.text().startsWith("\"", proposal.replaced().offset()) ? '"' + bare : bare);
      boolean snippet = asSnippets && !proposal.placeholders().isEmpty();
      item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      String text = snippet ? snippet(proposal) : proposal.text();
      item.setTextEdit(Either.forLeft(new TextEdit(range(proposal.replaced()), text)));
      items.add(item);
    }
    return items;
  }

  Optional<org.eclipse.lsp4j.Hover> hover(Position position) {
    return Hover.at(document, offset(position))
        .map(
            hover ->
                new org.eclipse.lsp4j.Hover(
                    new MarkupContent(MarkupKind.PLAINTEXT, hover.plainText()),
                    range(hover.span())));
  }

  List<Location> definition(Position position) {
    return declaration(position).stream().map(thing -> location(thing.nameSpan())).toList();
  }

  List<Location> references(Position position, boolean withDeclaration) {
    Optional<Span> left =
        declaration(position).filter(thing -> !withDeclaration).map(Declaration::nameSpan);
    return document.nameAt(offset(position)).stream()
        .flatMap(name -> document.occurrences(name.name()).stream())
        .filter(span -> !left.equals(Optional.of(span)))
        .map(this::location)
        .toList();
  }

  List<DocumentSymbol> outline() {
    return OutlineEntry.of(document).stream().map(this::symbol).toList();
  }

  List<FoldingRange> folds() {
    return Folding.of(document).stream()
        .map(span -> new FoldingRange(lines.line(span.offset()) - 1, lines.line(span.end()) - 1))
        .toList();
  }

  /** No edits where formatting is refused, since editors format on every save. */
  List<TextEdit> format() {
    try {
      return edits(Edits.format(document).edits());
    } catch (EditRefusedException refused) {
      return List.of();
    }
  }

  /** For the diagnostics that touch the range; {@code shown} are the client's copies of them. */
  List<CodeAction> fixes(Range range, List<Diagnostic> shown) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    List<CodeAction> actions = new ArrayList<>();
    for (org.weberlayout.dsl.text.Diagnostic diagnostic : document.diagnostics()) {
      if (diagnostic.offset() <= end && start <= diagnostic.span().end()) {
        Range place = range(diagnostic.span());
        for (QuickFix fix : QuickFix.of(document, diagnostic)) {
          CodeAction action = new CodeAction(fix.title());
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(
              shown.stream().filter(each -> each.getRange().equals(place)).toList());
          action.setEdit(new WorkspaceEdit(Map.of(uri, edits(fix.edits()))));
          actions.add(action);
        }
      }
    }
    return actions;
  }

  Optional<PrepareRenameResult> prepareRename(Position position) {
    return document
        .nameAt(offset(position))
        .map(name -> new PrepareRenameResult(range(name.span()), name.name()));
  }

  WorkspaceEdit rename(Position position, String newName) {
    Occurrence name =
        document.nameAt(offset(position)).orElseThrow(() -> refusal("there is no name here"));
    try {
      String bare = Literals.typedName(newName);
      return new WorkspaceEdit(
          Map.of(uri, edits(Edits.rename(document, name.name(), bare).edits())));
    } catch (EditRefusedException refused) {
      throw refusal(refused.getMessage());
    }
  }

  private Diagnostic diagnostic(org.weberlayout.dsl.text.Diagnostic finding) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case HINT -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(
        range(finding.span()), finding.message(), severity, "weber", finding.code().label());
  }

  private static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }

  private static String snippet(Proposal proposal) {
    StringBuilder snippet = new StringBuilder();
    int copied = 0;
    int number = 1;
    for (Span placeholder : proposal.placeholders()) {
      snippet.append(escape(proposal.text().substring(copied, placeholder.offset())));
      snippet.append("${" + number++ + ":" + escape(placeholder.in(proposal.text())) + "}");
      copied = placeholder.end();
    }
    return snippet + escape(proposal.text().substring(copied));
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }

  private DocumentSymbol symbol(OutlineEntry entry) {
    SymbolKind kind =
        switch (entry.kind()) {
          case "group" -> SymbolKind.Namespace;
          case "object" -> SymbolKind.Object;
          case "weights" -> SymbolKind.Array;
          case "link", "route" -> SymbolKind.Operator;
          default -> SymbolKind.Constant;
        };
    List<DocumentSymbol> children = entry.children().stream().map(this::symbol).toList();
    return new DocumentSymbol(
        entry.label(),
        kind,
        range(entry.span()),
        range(entry.selection()),
        entry.detail(),
        children);
  }

  private Optional<Declaration> declaration(Position position) {
    return document.nameAt(offset(position)).flatMap(name -> document.declaration(name.name()));
  }

  private List<TextEdit> edits(List<org.weberlayout.dsl.text.TextEdit> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(range(new Span(edit.offset(), edit.length())), edit.text()))
        .toList();
  }

  private Location location(Span span) {
    return new Location(uri, range(span));
  }

  private Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  private Position position(int offset) {
    return new Position(lines.line(offset) - 1, lines.column(offset) - 1);
  }

  private int offset(Position position) {
    return lines.offset(saturated(position.getLine()), saturated(position.getCharacter()));
  }

  /** Some clients say "the end" with the largest number there is. */
  private static int saturated(int fromZero) {
    return Math.max(0, Math.min(fromZero, Integer.MAX_VALUE - 1)) + 1;
  }
}
