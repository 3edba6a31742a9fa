/** Pictures of verified trees, as SVG, TikZ or DOT. */
package org.cist.io.draw;
