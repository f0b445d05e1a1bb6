/** What a caller passes to a solve, and what it hears meanwhile. */
package org.weberlayout.solver.control;
