package org.weberlayout.dsl.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Runs the language server over a pair of streams. */
public final class LayoutServer {
  private static final int SECONDS_FOR_LAST_ANSWERS = 10;

  private LayoutServer() {}

  /**
   * Serves one client until it says {@code exit} or its input ends.
   *
   * @return the exit code that the protocol asks for: 0 after a {@code shutdown}, and 1 without
   */
  public static int serve(InputStream input, OutputStream output) {
    ExecutorService worker = Executors.newSingleThreadExecutor(LayoutServer::daemon);
    // Never waited for: it may be stuck on an input that the client leaves open.
    ExecutorService reader = Executors.newCachedThreadPool(LayoutServer::daemon);
    CompletableFuture<Void> ended = new CompletableFuture<>();
    OpenFiles files = new OpenFiles(worker);
    Requests requests = new Requests(files, worker, () -> ended.complete(null));
    Launcher<LanguageClient> launcher =
        Launcher.createLauncher(
            requests, LanguageClient.class, input, output, reader, messages -> messages);
    files.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    reader.execute(() -> awaitEndOfInput(listening, ended));
    try {
      ended.get();
      worker.shutdown();
      worker.awaitTermination(SECONDS_FOR_LAST_ANSWERS, TimeUnit.SECONDS);
      return requests.isShutDown() ? 0 : 1;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return 1;
    } catch (ExecutionException failed) {
      return 1;
    } finally {
      worker.shutdownNow();
      reader.shutdown();
    }
  }

  private static void awaitEndOfInput(Future<Void> listening, CompletableFuture<Void> ended) {
    try {
      listening.get();
      ended.complete(null);
    } catch (InterruptedException | ExecutionException broken) {
      ended.completeExceptionally(broken);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "layout language server");
    thread.setDaemon(true);
    return thread;
  }
}
