/** Writes graphs and trees in the formats of other programs. */
package org.cist.io.export;
