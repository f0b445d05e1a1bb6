/**
 * A single row and its orders. The best centres of a block of k objects take O(k), or a sweep over
 * breakpoints where an anchor lies over the block.
 */
package org.weberlayout.solver.singlerow.model;
