package org.cist.solver.search.internal.backtracking;

/**
 * A case that waits for a thread.
 *
 * @param colours the colours that each vertex may have, as masks
 * @param assumed for each vertex, 1 more than the colour that is assumed or required, or 0
 * @param asymmetric how many of the last assumptions were made with no automorphism left
 * @param log for its steps
 */
record OpenCase(long[] colours, int[] assumed, int asymmetric, CaseLog log) {}
