/** {@code auto} on lines for problems with rules or with {@code minimize max}. */
package org.weberlayout.solver.linerules;
