package org.weberlayout.exchange.importing;

import java.util.List;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;

/**
 * What the files gave.
 *
 * @param text the problem and the placement as a {@code .layout} file
 * @param notes how the files were read, a line each
 * @param warnings what the person should check
 * @param encodingGuessed a note names a code page that was a guess
 */
public record Imported(
    Problem problem,
    Placement placement,
    String text,
    List<String> notes,
    List<String> warnings,
    boolean encodingGuessed) {}
