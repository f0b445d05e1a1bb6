/** Linear programs over rectilinear distances, for any site whose things move along both axes. */
package org.weberlayout.solver.distance;
