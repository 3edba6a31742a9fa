package org.cist.core.internal.cubes;

/**
 * Marks a family's graph as a hypercube or a dual-cube, so that a checker may take facts from the
 * definition at sizes that cannot be stored. It is trusted, so only the project's own have it.
 *
 * <ul>
 *   <li>The vertices are all addresses of some length, and each edge flips one bit.
 *   <li>Which bits a vertex may flip depends on its highest bit alone.
 *   <li>The radius that the graph declares is true.
 * </ul>
 */
public interface Cube {}
