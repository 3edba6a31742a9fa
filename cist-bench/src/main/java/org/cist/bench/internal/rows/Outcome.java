package org.cist.bench.internal.rows;

import java.io.Serializable;

/**
 * A row with the contents of its files, as it travels from a runner to the folder.
 *
 * @param row the row
 * @param evidence the content of {@link Row#evidence}, or empty
 * @param log the child's last output, or empty if the run ended well
 */
public record Outcome(Row row, byte[] evidence, String log) implements Serializable {}
