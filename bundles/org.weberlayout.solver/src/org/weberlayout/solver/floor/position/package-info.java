/**
 * Finds coordinates: the cheapest free spot for one rectangle, and the best centres for all once it
 * is decided which is left of or below which.
 */
package org.weberlayout.solver.floor.position;
