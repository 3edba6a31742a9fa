package org.cist.routing;

/**
 * A failure rate in a comparison.
 *
 * @param scheme how the packets were forwarded
 * @param rate how they fared; its k is 0 unless they followed trees
 */
public record SchemeRate(Scheme scheme, FailureRate rate) {}
