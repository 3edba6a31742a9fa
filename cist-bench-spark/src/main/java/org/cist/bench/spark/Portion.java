package org.cist.bench.spark;

import java.io.Serializable;

/**
 * Consecutive graphs of a census, which are one task.
 *
 * @param name what messages call them
 * @param lines one of graph6 or sparse6 for each, with its line feed
 */
record Portion(String name, String lines) implements Serializable {}
