package org.weberlayout.dsl.ide.server;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** A client that starts the server and talks to it through pipes. */
public final class Editor implements LanguageClient, AutoCloseable {
  final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  final LanguageServer server;
  final Future<Integer> exitCode;
  final OutputStream toServer;
  private final OutputStream toClient;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Editor() throws IOException {
    Pipe requests = Pipe.open();
    Pipe answers = Pipe.open();
    toServer = Channels.newOutputStream(requests.sink());
    toClient = Channels.newOutputStream(answers.sink());
    exitCode =
        threads.submit(
            () -> LayoutServer.serve(Channels.newInputStream(requests.source()), toClient));
    Launcher<LanguageServer> launcher =
        Launcher.createLauncher(
            this,
            LanguageServer.class,
            Channels.newInputStream(answers.source()),
            toServer,
            threads,
            messages -> messages);
    launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public void telemetryEvent(Object event) {
    throw new AssertionError(event);
  }

  @Override
  public void showMessage(MessageParams message) {
    throw new AssertionError(message);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams message) {
    throw new AssertionError(message);
  }

  @Override
  public void logMessage(MessageParams message) {
    throw new AssertionError(message);
  }

  @Override
  public void close() throws IOException {
    toServer.close();
    toClient.close();
    threads.shutdown();
  }
}
