/** The best centres under rules, and the bounds that they give the insertion tree. */
package org.weberlayout.solver.linerules.exact;
