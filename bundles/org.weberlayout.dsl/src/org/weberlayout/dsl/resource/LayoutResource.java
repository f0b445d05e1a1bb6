package org.weberlayout.dsl.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.SourceText;
import org.weberlayout.dsl.text.UnreadableTextException;

/** A file as a model. The text is the master: it is what gets saved, never the model. */
public class LayoutResource extends LazyLinkingResource {
  private Optional<SourceText> source = Optional.empty();
  private LayoutDocument document = LayoutDocument.parseLazily("");

  /** The text that was last parsed. */
  public synchronized LayoutDocument document() {
    String text = getParseResult() == null ? "" : getParseResult().getRootNode().getText();
    if (!document.text().equals(text)) {
      document = LayoutDocument.parseLazily(text);
    }
    return document;
  }

  @Override
  protected Reader createReader(InputStream input) throws IOException {
    if (input instanceof LazyStringInputStream) {
      return super.createReader(input);
    }
    try {
      source = Optional.of(SourceText.read(input, Optional.of(Charset.forName(getEncoding()))));
      return new StringReader(source.get().text());
    } catch (UnreadableTextException unreadable) {
      throw new IOException(unreadable.getMessage(), unreadable);
    }
  }

  @Override
  public void doSave(OutputStream output, Map<?, ?> options) throws IOException {
    String text = document().text();
    try {
      output.write(
          source.isPresent() ? source.get().encode(text) : text.getBytes(StandardCharsets.UTF_8));
    } catch (UnreadableTextException unwritable) {
      throw new IOException(unwritable.getMessage(), unwritable);
    }
  }
}
