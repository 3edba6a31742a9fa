/** Questions put to the solvers: one with its proof, or the same for each graph of a stream. */
package org.cist.experiments;
