/** Writes tables of results as text, Markdown, CSV, LaTeX and HTML. */
package org.cist.io.tabular;
