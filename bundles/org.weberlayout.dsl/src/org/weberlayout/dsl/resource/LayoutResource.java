package org.weberlayout.dsl.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.weberlayout.core.io.SafeFiles;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.layout.NamedStatement;
import org.weberlayout.dsl.layout.impl.NameIndex;
import org.weberlayout.dsl.persistence.ModelSource;
import org.weberlayout.dsl.persistence.ModelText;
import org.weberlayout.dsl.text.SourceText;
import org.weberlayout.dsl.text.UnreadableTextException;

/**
 * A {@code .layout} file as a model, with one {@link LayoutFile} as its content. Saving edits the
 * text that was loaded as little as it can, or throws and leaves the file alone.
 */
public final class LayoutResource extends ResourceImpl {
  /** A load option: the name of the encoding of a file that is not UTF-8 and has no mark. */
  public static final String OPTION_ENCODING = "ENCODING";

  /** The file as it was last read or written. */
  private Optional<SourceText> stored = Optional.empty();

  private Optional<Charset> encoding = Optional.empty();
  private Optional<ModelSource> loaded = Optional.empty();
  private URI storedAt;

  private record ParseError(String getMessage, String getLocation, int getLine, int getColumn)
      implements Resource.Diagnostic {}

  public LayoutResource(URI uri) {
    super(uri);
  }

  /**
   * The model as it now stands, with its {@code Problem}, placement and diagnostics.
   *
   * @throws IOException if no text says what the model says
   */
  public LayoutDocument document() throws IOException {
    return ModelText.of(root());
  }

  @Override
  protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
    encoding =
        Optional.ofNullable(options)
            .map(all -> (String) all.get(OPTION_ENCODING))
            .map(Charset::forName);
    try {
      stored = Optional.of(SourceText.read(input, encoding));
    } catch (UnreadableTextException unreadable) {
      throw new IOException(uri + ": " + unreadable.getMessage(), unreadable);
    }
    storedAt = uri;
    LayoutFile file = ModelSource.read(stored.get().text());
    loaded = Optional.of(ModelSource.of(file));
    getContents().add(file);
    for (org.weberlayout.dsl.text.Diagnostic error : loaded.get().syntaxErrors()) {
      getErrors()
          .add(new ParseError(error.message(), String.valueOf(uri), error.line(), error.column()));
    }
  }

  @Override
  protected void doUnload() {
    super.doUnload();
    stored = Optional.empty();
    loaded = Optional.empty();
    storedAt = null;
  }

  /** EMF's own method would empty the file before it asks for the content. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    byte[] content = content();
    boolean isKnown = uri.equals(storedAt) && getURIConverter().exists(uri, options);
    if (isKnown) {
      try (InputStream input = getURIConverter().createInputStream(uri, options)) {
        requireUnchanged(Arrays.equals(stored.orElseThrow().bytes(), input.readAllBytes()));
      }
    }
    if (!isKnown || !Arrays.equals(content, stored.orElseThrow().bytes())) {
      write(content, isKnown, options);
    }
    try {
      stored = Optional.of(SourceText.decode(content, encoding));
    } catch (UnreadableTextException impossible) {
      throw new IllegalStateException(impossible);
    }
    storedAt = uri;
    setModified(false);
    if (getURIConverter().getAttributes(uri, options).get("timeStamp") instanceof Long stamp) {
      setTimeStamp(stamp);
    }
  }

  @Override
  protected void doSave(OutputStream output, Map<?, ?> options) throws IOException {
    output.write(content());
  }

  /** A declaration is addressed by its name, which outlasts edits elsewhere in the file. */
  @Override
  public String getURIFragment(EObject element) {
    return element instanceof NamedStatement named
            && named.eContainer() instanceof LayoutFile file
            && file.find(named.getName()) == named
        ? "name=" + URI.encodeSegment(named.getName(), false)
        : super.getURIFragment(element);
  }

  @Override
  protected EObject getEObjectByID(String id) {
    return id.startsWith("name=")
            && !getContents().isEmpty()
            && getContents().get(0) instanceof LayoutFile file
        ? file.find(URI.decode(id.substring("name=".length())))
        : null;
  }

  /** From then on, mentions follow a change of name. */
  @Override
  public void attached(EObject element) {
    super.attached(element);
    if (element instanceof LayoutFile file) {
      NameIndex.of(file);
    }
  }

  private LayoutFile root() throws IOException {
    if (getContents().size() != 1 || !(getContents().get(0) instanceof LayoutFile file)) {
      throw new IOException("the resource must hold one LayoutFile and nothing else");
    }
    loaded.ifPresent(source -> source.adopt(file));
    return file;
  }

  private byte[] content() throws IOException {
    try {
      SourceText form =
          stored.isPresent() ? stored.get() : SourceText.decode(new byte[0], Optional.empty());
      byte[] content = form.encode(ModelText.toSave(root()));
      // A name may hold a character for which the file would later be refused.
      SourceText.decode(content, encoding);
      return content;
    } catch (IOException | UnreadableTextException unsavable) {
      throw new IOException(uri + " is not saved: " + unsavable.getMessage(), unsavable);
    }
  }

  private void write(byte[] content, boolean isKnown, Map<?, ?> options) throws IOException {
    URI target = getURIConverter().normalize(uri);
    if (target.isPlatformResource() && !EMFPlugin.IS_RESOURCES_BUNDLE_AVAILABLE) {
      target =
          Optional.ofNullable(
                  EcorePlugin.resolvePlatformResourcePath(target.toPlatformString(true)))
              .orElse(target);
    }
    if (!target.isFile()) {
      try (OutputStream output = getURIConverter().createOutputStream(uri, options)) {
        output.write(content);
      }
      return;
    }
    Path path = Path.of(target.toFileString()).toAbsolutePath();
    if (isKnown) {
      requireUnchanged(SafeFiles.replace(path, stored.orElseThrow().bytes(), content));
    } else {
      if (!Files.isDirectory(path.getParent())) {
        Files.createDirectories(path.getParent());
      }
      SafeFiles.write(path, content);
    }
  }

  private void requireUnchanged(boolean unchanged) throws IOException {
    if (!unchanged) {
      throw new IOException(uri + " is not saved: the file has changed since it was loaded");
    }
  }
}
