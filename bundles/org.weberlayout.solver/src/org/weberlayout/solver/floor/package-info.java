/** The {@code auto} method for rectangles on a floor: it shares the time among the searches. */
package org.weberlayout.solver.floor;
