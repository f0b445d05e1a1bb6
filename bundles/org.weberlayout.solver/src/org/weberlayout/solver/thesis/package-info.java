/**
 * The algorithms of N. S. Veremchuk's dissertation (Omsk, 2017), §2.2–2.3 and §3.3–3.4. They
 * enumerate up to rⁿ assignments of n objects to r blocks or rectangles.
 */
package org.weberlayout.solver.thesis;
