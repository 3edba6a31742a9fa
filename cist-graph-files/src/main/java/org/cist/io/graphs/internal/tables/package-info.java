/** Tables: edge lists, adjacency lists and matrices, which seldom say what they are. */
package org.cist.io.graphs.internal.tables;
