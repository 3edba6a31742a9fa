/**
 * Routing round failures along k CIST. {@link org.cist.routing.Protection} gives the next hops, and
 * {@link org.cist.routing.FailureTrials} measures how they fare.
 */
package org.cist.routing;
