/** The search for trees that a group permutes: which groups it tries, how, and for how long. */
package org.cist.solver.search.internal.orbits;
