/** The graph formats that have a signature, and their recognition. */
package org.cist.io.graphs.internal.formats;
