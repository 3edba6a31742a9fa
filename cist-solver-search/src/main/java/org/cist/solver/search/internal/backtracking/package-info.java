/**
 * Exhaustive searches, which can prove that a graph has no trees.
 *
 * <p>The counting search has its state in {@code Tally}, its rules in {@code Narrowing} and {@code
 * Spanning}, its choices in {@code Branching}, and its proof in {@code CaseLog}. {@code CaseSearch}
 * ties them into one thread's search, and {@code CountingSearch} shares the cases among threads.
 * The words waste, share, weight and loss are those of docs/refutations.md.
 */
package org.cist.solver.search.internal.backtracking;
