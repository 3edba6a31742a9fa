/**
 * Graph files. {@link org.cist.io.graphs.GraphReader} is the way in.
 *
 * <p>A lost or invented edge becomes a false "impossible", which no verifier can catch. So every
 * parser here refuses what it cannot account for. JGraphT's importers are lenient in just those
 * places, and each parser's Javadoc says where; its exporters serve the tests as an oracle.
 */
package org.cist.io.graphs;
