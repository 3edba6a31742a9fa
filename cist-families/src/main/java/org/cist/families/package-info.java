/**
 * More of the field's networks: Cayley graphs, circulants, graphs on words, data centres, and
 * products, powers and line graphs of any graph. Get them by name from {@link
 * org.cist.core.Families}. The module uses the public API alone, as a plugin would.
 */
package org.cist.families;
