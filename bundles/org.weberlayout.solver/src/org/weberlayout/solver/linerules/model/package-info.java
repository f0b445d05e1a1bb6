/** The rules and the largest cost of a shop in whole numbers. */
package org.weberlayout.solver.linerules.model;
