/** Branch and bound on a floor, over angles and over the sides on which rectangles pass. */
package org.weberlayout.solver.floor.exact;
