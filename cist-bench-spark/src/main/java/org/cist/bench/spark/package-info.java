/**
 * Runs suites, censuses and work folders on Apache Spark, which does the scheduling and the
 * retries.
 */
package org.cist.bench.spark;
