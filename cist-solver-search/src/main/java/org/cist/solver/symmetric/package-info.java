/** Trees whose colours a group of automorphisms permutes. */
package org.cist.solver.symmetric;
