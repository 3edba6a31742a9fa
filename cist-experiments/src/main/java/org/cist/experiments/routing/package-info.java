/** Next hops and failure rates as tables and plots. */
package org.cist.experiments.routing;
