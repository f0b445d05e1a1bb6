package org.weberlayout.sirius.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.weberlayout.core.io.SafeFiles;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.rewrite.StatementIndex;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.text.SourceText;
import org.weberlayout.dsl.text.UnreadableTextException;

/**
 * A {@code .layout} file as Sirius sees it. The text is itself an attribute of the model, so undo
 * restores it with everything else, and saving writes just that text.
 */
public final class PlanResource extends ResourceImpl {
  private SourceText onDisk;

  /** Outlives a reload, so that a file saved with a slip keeps its diagram. */
  private String lastDrawn = "";

  private StatementIndex statements = new StatementIndex(LayoutDocument.parse(""));
  private Snapshot snapshot = new Snapshot(statements);
  private Consumer<String> warnings = message -> {};

  public PlanResource(URI uri) {
    super(uri);
  }

  /** Empty for an element of another model, or one that was deleted. */
  public static Optional<PlanResource> of(EObject element) {
    return element != null && element.eResource() instanceof PlanResource resource
        ? Optional.of(resource)
        : Optional.empty();
  }

  public EObject plan() {
    return getContents().get(0);
  }

  public EObject source() {
    return Elements.child(plan(), "source");
  }

  public String text() {
    return (String) Elements.get(source(), "text");
  }

  /** As last read or written. */
  public String savedText() {
    return onDisk.text();
  }

  public boolean isUnsaved() {
    return !getContents().isEmpty() && !text().equals(savedText());
  }

  /** Counts as saved if the file holds the present text already, and says whether it does. */
  public boolean adoptFile() {
    try {
      SourceText read = SourceText.read(path(), encoding());
      if (!read.text().equals(text())) {
        return false;
      }
      onDisk = read;
      setModified(false);
      return true;
    } catch (IOException | UnreadableTextException unreadable) {
      return false;
    }
  }

  /** The present text, whatever its errors. */
  public synchronized StatementIndex statements() {
    if (!statements.document().text().equals(text())) {
      statements = new StatementIndex(LayoutDocument.parse(text()));
    }
    return statements;
  }

  /** What is drawn: the last text that had no syntax errors. */
  public synchronized Snapshot snapshot() {
    lastDrawn = (String) Elements.get(source(), "drawnText");
    if (!snapshot.statements().document().text().equals(lastDrawn)) {
      snapshot =
          new Snapshot(
              lastDrawn.equals(text())
                  ? statements()
                  : new StatementIndex(LayoutDocument.parse(lastDrawn)));
    }
    return snapshot;
  }

  /** It has nothing but comments. */
  boolean isBlank() {
    return statements().document().hasSyntaxErrors()
        && !Phrases.from(text(), 0).iterator().hasNext();
  }

  /**
   * The snapshot to edit; refused while the text has syntax errors. A blank text gains a header.
   */
  public Snapshot editable() throws EditRefusedException {
    if (isBlank()) {
      String name = Names.spell(Captions.of(this, plan()));
      String lineEnd = text().contains("\r\n") ? "\r\n" : "\n";
      String above = text().isEmpty() || text().endsWith("\n") ? text() : text() + lineEnd;
      return new Snapshot(
          new StatementIndex(LayoutDocument.parse(above + "layout " + name + lineEnd)));
    }
    statements().requireReadable();
    return snapshot();
  }

  /** Takes a new text, and brings the elements in line with it. */
  public synchronized void show(LayoutDocument document) {
    if (statements.document() != document) {
      statements = new StatementIndex(document);
    }
    Snapshot before = snapshot();
    Elements.set(source(), "text", document.text());
    if (!document.hasSyntaxErrors()) {
      Elements.set(source(), "drawnText", document.text());
    }
    PlanUpdater.apply(snapshot(), plan(), snapshot().changedSince(before));
  }

  /** Those that have an element: the heaviest, and what was added or changed since loading. */
  public Set<Set<String>> drawnLinks() {
    return Elements.children(plan(), "elements").stream()
        .filter(element -> ElementKind.of(element) == ElementKind.LINK)
        .map(link -> Set.copyOf(Elements.names(link)))
        .collect(Collectors.toSet());
  }

  /** Draws the link of two things if it was thinned away, and says whether it was. */
  public synchronized boolean reveal(String one, String other) {
    Set<String> ends = Set.copyOf(List.of(one, other));
    List<WeightedPair> hidden = snapshot().links(pair -> pair.ends().equals(ends)).toList();
    if (hidden.isEmpty() || drawnLinks().contains(ends)) {
      return false;
    }
    PlanUpdater.apply(snapshot(), plan(), hidden);
    return true;
  }

  /** The element is renamed too, so that it keeps its node. */
  public void rename(EObject thing, String oldName, String typed) throws EditRefusedException {
    String newName = Literals.typedName(typed);
    LayoutDocument renamed = Edits.rename(statements().document(), oldName, newName).after();
    Elements.set(thing, "name", newName);
    show(renamed);
  }

  /** Who is told of a save that failed, or that had to keep a copy. */
  public void reportTo(Consumer<String> listener) {
    warnings = listener;
  }

  /** Empty outside a workspace. */
  public Optional<IFile> file() {
    return Optional.of(uri)
        .filter(URI::isPlatformResource)
        .map(
            at ->
                ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .getFile(IPath.fromPortableString(at.toPlatformString(true))));
  }

  /** By kind and name, so that an .aird file survives any reordering of the text. */
  @Override
  public String getURIFragment(EObject element) {
    if (element.eContainer() == null) {
      return "/";
    }
    return Elements.identity(element).stream()
        .map(name -> ":" + URLEncoder.encode(name, StandardCharsets.UTF_8))
        .collect(Collectors.joining("", ElementKind.of(element).className(), ""));
  }

  @Override
  public EObject getEObject(String fragment) {
    if (getContents().isEmpty() || "/".equals(fragment)) {
      return getContents().isEmpty() ? null : plan();
    }
    List<String> parts =
        Stream.of(fragment.split(":", -1))
            .map(part -> URLDecoder.decode(part, StandardCharsets.UTF_8))
            .toList();
    return plan().eContents().stream()
        .filter(each -> each.eClass().getName().equals(parts.get(0)))
        .filter(each -> Elements.identity(each).equals(parts.subList(1, parts.size())))
        .findFirst()
        .orElse(null);
  }

  @Override
  protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
    try {
      onDisk = SourceText.read(input, encoding());
    } catch (UnreadableTextException unreadable) {
      throw new IOException(unreadable.getMessage(), unreadable);
    }
    EObject plan = ElementKind.PLAN.create();
    EObject source = ElementKind.SOURCE.create();
    Elements.set(source, "text", lastDrawn);
    Elements.set(source, "drawnText", lastDrawn);
    Elements.set(plan, "source", source);
    getContents().add(plan);
    show(LayoutDocument.parse(onDisk.text()));
  }

  @Override
  protected void doSave(OutputStream output, Map<?, ?> options) throws IOException {
    output.write(bytes());
  }

  /**
   * Writes beside the file and renames. What another program wrote there meanwhile is kept. Sirius
   * saves a whole session at once, so a text without changes leaves its file alone, even a missing
   * one.
   */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    if (!isUnsaved()) {
      setModified(false);
      return;
    }
    try {
      Path path = path();
      byte[] content = bytes();
      if (!SafeFiles.replace(path, onDisk.bytes(), content)) {
        keepCopy(path, content);
        SafeFiles.write(path, content);
      }
      onDisk = SourceText.decode(content, encoding());
      if (file().isPresent()) {
        file().get().refreshLocal(IResource.DEPTH_ZERO, null);
      }
      setTimeStamp(Files.getLastModifiedTime(path).toMillis());
      setModified(false);
    } catch (IOException failure) {
      warnings.accept(
          "the file " + uri.lastSegment() + " was not saved: " + SafeFiles.describe(failure));
      throw failure;
    } catch (CoreException | UnreadableTextException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private void keepCopy(Path path, byte[] content) throws IOException {
    if (!Files.exists(path) || Arrays.equals(Files.readAllBytes(path), content)) {
      return;
    }
    Path copy = freeBackup(path);
    Files.copy(path, copy);
    warnings.accept(
        "the file "
            + path.getFileName()
            + " had changed on disk; that version is kept as "
            + copy.getFileName());
  }

  /** The first of {@code NAME.bak}, {@code NAME.2.bak} and so on that is not taken. */
  public static Path freeBackup(Path path) {
    Path copy = path.resolveSibling(path.getFileName() + ".bak");
    for (int number = 2; Files.exists(copy); number++) {
      copy = path.resolveSibling(path.getFileName() + "." + number + ".bak");
    }
    return copy;
  }

  private byte[] bytes() throws IOException {
    try {
      return onDisk.encode(text());
    } catch (UnreadableTextException unfit) {
      throw new IOException(unfit.getMessage(), unfit);
    }
  }

  private Path path() throws IOException {
    Optional<Path> local =
        uri.isFile()
            ? Optional.of(Path.of(uri.toFileString()))
            : file().map(IFile::getLocation).map(IPath::toPath);
    return local.orElseThrow(() -> new IOException("it is not a file on this computer"));
  }

  /** The one that the text editor uses. */
  private Optional<Charset> encoding() throws IOException {
    try {
      return file().isPresent()
          ? Optional.of(Charset.forName(file().get().getCharset()))
          : Optional.empty();
    } catch (CoreException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }
}
