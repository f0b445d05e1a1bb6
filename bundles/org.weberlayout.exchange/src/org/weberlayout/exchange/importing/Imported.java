package org.weberlayout.exchange.importing;

import java.util.List;
import java.util.Set;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.exchange.sheet.ImportSetting;

/**
 * What the files gave.
 *
 * @param text the problem and the placement as a {@code .layout} file
 * @param notes how the files were read, a line each
 * @param warnings what the person should check
 * @param guessed the settings for which the files gave only weak clues
 */
public record Imported(
    Problem problem,
    Placement placement,
    String text,
    List<String> notes,
    List<String> warnings,
    Set<ImportSetting> guessed) {}
