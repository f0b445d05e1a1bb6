package org.weberlayout.core.report;

import java.util.List;

/**
 * A plain table to be written.
 *
 * @param rows a cell is a {@link Number}, null where it is empty, or else text
 */
public record Table(String title, List<String> header, List<List<Object>> rows) {}
