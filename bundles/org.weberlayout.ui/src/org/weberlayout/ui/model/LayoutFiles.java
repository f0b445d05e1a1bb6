package org.weberlayout.ui.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.SourceText;
import org.weberlayout.dsl.text.UnreadableTextException;

/** Reads the workspace's {@code .layout} files, open or closed, on any thread. */
public final class LayoutFiles {
  public static final String EXTENSION = "layout";

  private static final char UNDECODED = '\uFFFD';

  private LayoutFiles() {}

  /** Present while an editor or a diagram holds the file. */
  public static Optional<OpenLayout> ifOpen(IFile file) {
    return Optional.ofNullable(
            FileBuffers.getTextFileBufferManager()
                .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
        .map(buffer -> OpenLayout.of(buffer.getDocument()));
  }

  /** The unsaved text if the file is open, and what is on disk otherwise. */
  public static LayoutDocument parse(IFile file) throws CoreException {
    Optional<OpenLayout> open = ifOpen(file);
    Optional<String> misreading = open.flatMap(OpenLayout::misreading);
    if (misreading.isPresent()) {
      throw new CoreException(Status.error(misreading.get()));
    }
    if (open.isPresent()) {
      return open.get().current();
    }
    try (InputStream bytes = file.getContents(true)) {
      return LayoutDocument.parse(decode(bytes, file.getCharset(false)));
    } catch (UnreadableTextException e) {
      throw new CoreException(Status.error(explain(e), e));
    } catch (IOException e) {
      throw new CoreException(Status.error(file.getName() + ": " + e.getMessage(), e));
    }
  }

  /** Empty for a file outside the workspace. */
  public static Optional<IFile> fileOf(IFileBuffer buffer) {
    IPath location = buffer.getLocation();
    return location != null
            && ResourcesPlugin.getWorkspace().getRoot().findMember(location) instanceof IFile file
        ? Optional.of(file)
        : Optional.empty();
  }

  static boolean isLocal(IFileStore store) {
    return store.getFileSystem().equals(EFS.getLocalFileSystem());
  }

  /** Eclipse replaces bytes that it cannot decode, silently; the language's reader does not. */
  static Optional<String> misreading(ITextFileBuffer buffer) {
    if (buffer.isDirty() || buffer.getDocument().get().indexOf(UNDECODED) < 0) {
      return Optional.empty();
    }
    try (InputStream bytes = buffer.getFileStore().openInputStream(EFS.NONE, null)) {
      decode(bytes, buffer.getEncoding());
      return Optional.empty();
    } catch (UnreadableTextException e) {
      return Optional.of(explain(e));
    } catch (IOException | CoreException e) {
      return Optional.of(e.getMessage());
    }
  }

  private static String decode(InputStream bytes, String encoding)
      throws IOException, UnreadableTextException {
    Optional<Charset> charset =
        Optional.ofNullable(encoding).filter(Charset::isSupported).map(Charset::forName);
    return SourceText.read(bytes, charset).text();
  }

  /** The language's advice on encodings is for the command line. */
  private static String explain(UnreadableTextException cause) {
    Diagnostic fault = cause.diagnostic();
    return fault.code() == Code.ENCODING
        ? "The file has another encoding than it is read in (see line "
            + fault.line()
            + "). Choose the right one with Edit > Set Encoding."
        : fault.message();
  }
}
