package org.weberlayout.dsl.document;

import org.weberlayout.dsl.text.Span;

/** A name where the text declares or uses it. The span includes the quotes, if it has them. */
public record Occurrence(String name, Span span) {}
