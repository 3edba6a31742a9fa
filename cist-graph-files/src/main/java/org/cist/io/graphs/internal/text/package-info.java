/** What every reader of graphs uses: the characters, the messages, and the graph being built. */
package org.cist.io.graphs.internal.text;
