package org.weberlayout.dsl.ide.server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.services.LanguageClient;
import org.weberlayout.dsl.document.LayoutDocument;

/**
 * The texts that the client has opened, and their diagnostics. A layout refers to no other file, so
 * its URI is only a key: any scheme and extension will do, and it goes back as it was spelled.
 */
final class OpenFiles {
  private final Map<String, Answers> files = new ConcurrentHashMap<>();
  private final Executor worker;
  private LanguageClient client;

  OpenFiles(Executor worker) {
    this.worker = worker;
  }

  void connect(LanguageClient connected) {
    client = connected;
  }

  Optional<Answers> get(String uri) {
    return Optional.ofNullable(files.get(uri));
  }

  void open(String uri, Integer version, String text) {
    update(uri, version, new Answers(uri, LayoutDocument.parseLazily(text)));
  }

  void change(String uri, Integer version, List<TextDocumentContentChangeEvent> changes) {
    Answers file = files.get(uri);
    if (file == null) {
      System.err.println("weber lsp: a change to " + uri + " is ignored, since it is not open");
      return;
    }
    for (TextDocumentContentChangeEvent change : changes) {
      file = file.after(change);
    }
    update(uri, version, file);
  }

  /** Its diagnostics are withdrawn. */
  void close(String uri) {
    files.remove(uri);
    worker.execute(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
  }

  /** A text that has been typed over by the time its turn comes is never checked. */
  private void update(String uri, Integer version, Answers file) {
    files.put(uri, file);
    worker.execute(
        () -> {
          if (files.get(uri) == file) {
            client.publishDiagnostics(
                new PublishDiagnosticsParams(uri, file.diagnostics(), version));
          }
        });
  }
}
