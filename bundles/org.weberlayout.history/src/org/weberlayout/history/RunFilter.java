package org.weberlayout.history;

import java.util.Locale;
import java.util.Optional;
import org.weberlayout.core.model.Status;

/**
 * Which runs to show.
 *
 * @param words part of the problem's name, file or fingerprint, in any letter case; empty for all
 */
public record RunFilter(String words, Optional<String> method, Optional<Status> status) {
  public static final RunFilter ALL = new RunFilter("", Optional.empty(), Optional.empty());

  public boolean accepts(Run run) {
    String searched = String.join("\n", run.problem(), run.file(), run.fingerprint());
    return searched.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT))
        && method.map(run.method()::equals).orElse(true)
        && status.map(run.status()::equals).orElse(true);
  }
}
