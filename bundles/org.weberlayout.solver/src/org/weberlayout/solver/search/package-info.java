/**
 * What every engine works with: the shared best placement and bound, the budget of work and time,
 * threads and random numbers.
 */
package org.weberlayout.solver.search;
