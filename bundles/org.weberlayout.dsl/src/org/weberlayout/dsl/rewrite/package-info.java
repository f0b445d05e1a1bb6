/** Adds, changes and removes statements by small text edits, which leave comments alone. */
package org.weberlayout.dsl.rewrite;
