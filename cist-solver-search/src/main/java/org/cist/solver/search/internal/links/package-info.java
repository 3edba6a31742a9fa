/**
 * The fewest links that give a graph k CIST.
 *
 * <p>A new link mends at most one fault of a colouring. If each colour has two vertices, some link
 * always mends one: it joins two components of a colour, or leads from a tree between two colours
 * to any vertex of the other colour. So the fewest links are the fewest faults.
 *
 * <p>An edge that mends no fault is <em>wasted</em>, and the faults number k(N - 1) less the edges
 * that are not wasted. Only an edge that closes a cycle of slots can be wasted, so only the colours
 * of the graph's 2-core matter for the number of links. All colours matter for their lengths.
 */
package org.cist.solver.search.internal.links;
