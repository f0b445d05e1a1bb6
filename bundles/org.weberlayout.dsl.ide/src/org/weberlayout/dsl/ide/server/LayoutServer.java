package org.weberlayout.dsl.ide.server;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.IMultiRootWorkspaceConfigFactory;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.weberlayout.dsl.LayoutStandaloneSetup;

/** Runs the language server over a pair of streams. */
public final class LayoutServer {
  private static final int SECONDS_FOR_LAST_ANSWERS = 10;

  private final ExecutorService threads = Executors.newCachedThreadPool(LayoutServer::daemon);
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean shutDown;

  /** Xtext's own handler would end the process. */
  private final class Lifecycle implements ILanguageServerShutdownAndExitHandler {
    @Override
    public void shutdown() {
      shutDown = true;
    }

    @Override
    public void exit() {
      ended.complete(null);
    }
  }

  private LayoutServer() {}

  /**
   * Serves one client until it says {@code exit} or its input ends.
   *
   * @return the exit code that the protocol asks for: 0 after a {@code shutdown}, and 1 without
   */
  public static int serve(InputStream input, OutputStream output) {
    logToStandardError();
    return new LayoutServer().run(input, output);
  }

  /** Xtext's own settings log to standard output, where a line would corrupt the protocol. */
  private static void logToStandardError() {
    ConsoleAppender console = new ConsoleAppender();
    console.setLayout(new SimpleLayout());
    console.setTarget(ConsoleAppender.SYSTEM_ERR);
    console.setFollow(true);
    console.activateOptions();
    Logger root = Logger.getRootLogger();
    root.removeAllAppenders();
    root.addAppender(console);
    root.setLevel(Level.WARN);
  }

  private int run(InputStream input, OutputStream output) {
    Requests server = injector().getInstance(Requests.class);
    // Not the server's threads: this one may be stuck on an input that the client leaves open.
    ExecutorService reader = Executors.newCachedThreadPool(LayoutServer::daemon);
    Launcher<LanguageClient> launcher =
        Launcher.createLauncher(
            server, LanguageClient.class, input, output, reader, messages -> messages);
    server.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    reader.execute(() -> awaitEndOfInput(listening));
    try {
      ended.get();
      server.getRequestManager().runRead(cancel -> true).get();
      threads.shutdown();
      threads.awaitTermination(SECONDS_FOR_LAST_ANSWERS, TimeUnit.SECONDS);
      return shutDown ? 0 : 1;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return 1;
    } catch (ExecutionException failed) {
      return 1;
    } finally {
      server.getRequestManager().shutdown();
      reader.shutdown();
    }
  }

  private void awaitEndOfInput(Future<Void> listening) {
    try {
      listening.get();
      ended.complete(null);
    } catch (InterruptedException | ExecutionException broken) {
      ended.completeExceptionally(broken);
    }
  }

  private Injector injector() {
    Injector language = new LayoutStandaloneSetup().createInjectorAndDoEMFRegistration();
    IResourceServiceProvider.Registry languages = new ResourceServiceProviderRegistryImpl();
    languages
        .getExtensionToFactoryMap()
        .put("layout", language.getInstance(IResourceServiceProvider.class));
    return Guice.createInjector(
        Modules.override(new ServerModule())
            .with(
                binder -> {
                  binder.bind(ExecutorService.class).toInstance(threads);
                  binder.bind(IResourceServiceProvider.Registry.class).toInstance(languages);
                  binder
                      .bind(ILanguageServerShutdownAndExitHandler.class)
                      .toInstance(new Lifecycle());
                  binder
                      .bind(IMultiRootWorkspaceConfigFactory.class)
                      .toInstance(folders -> new OpenFiles());
                }));
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "layout language server");
    thread.setDaemon(true);
    return thread;
  }
}
