/**
 * Exhaustive searches, which can prove that a graph has no trees.
 *
 * <p>The counting search has its state in {@code Tally}, its rules in {@code Narrowing} and {@code
 * Spanning}, and its choices in {@code Branching} and {@code SymmetryBreaking}. {@code CaseSearch}
 * ties them into one thread's search, which tells its steps to a tracer. {@code CountingSearch}
 * shares the open parts among threads, and sends each slice to its observers, such as {@code
 * RunningCheck} and {@code KeptSteps}. {@code Forecast} has the statistics. The words waste, share,
 * weight and loss are those of docs/refutations.md.
 */
package org.cist.solver.search.internal.backtracking;
