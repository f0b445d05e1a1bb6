/** One time limit and one monitor for work that takes many solves. */
package org.weberlayout.solver.replanning.budget;
