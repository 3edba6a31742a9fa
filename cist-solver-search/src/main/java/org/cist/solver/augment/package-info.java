/** The fewest or the cheapest links to add to a graph so that it has k CIST. */
package org.cist.solver.augment;
