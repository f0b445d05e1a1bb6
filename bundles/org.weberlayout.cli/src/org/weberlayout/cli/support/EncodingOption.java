package org.weberlayout.cli.support;

import java.nio.charset.Charset;
import java.util.Optional;
import picocli.CommandLine.Option;

/** {@code --encoding}, for the commands that read text files. */
public final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Read files in this encoding, such as windows-1251, and not as UTF-8.")
  private Charset charset;

  public Optional<Charset> charset() {
    return Optional.ofNullable(charset);
  }
}
