/** Trees and refutations from other programs, held against a graph by the names of vertices. */
package org.cist.io.trees;
