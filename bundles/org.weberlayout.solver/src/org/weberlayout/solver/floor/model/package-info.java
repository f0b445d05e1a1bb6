/** A floor in whole numbers, its layouts, and the best layout of a solve. */
package org.weberlayout.solver.floor.model;
