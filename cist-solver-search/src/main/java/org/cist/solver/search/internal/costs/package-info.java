/**
 * The cheapest links that give a graph k CIST.
 *
 * <p>For one colouring, the links that mend its faults form a matroid: graphic within a colour, and
 * bicircular between two. So the greedy choice by rising cost is its cheapest <em>completion</em>,
 * and the search anneals the colouring on that price. CIST are edge-disjoint, so the greedy choice
 * for k edge-disjoint spanning trees is a lower bound.
 */
package org.cist.solver.search.internal.costs;
