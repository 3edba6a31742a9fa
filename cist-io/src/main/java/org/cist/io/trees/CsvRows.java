package org.cist.io.trees;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cist.core.InputException;

/** The rows of a table whose cells may be quoted. */
record CsvRows(String file, char separator) {
  /**
   * Gives each row that is not blank with its line, where the text starts in line {@code first}.
   */
  void forEach(Reader text, int first, ObjIntConsumer<List<String>> action) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    CSVParser rows = format.parse(text);
    int line = first;
    try {
      for (CSVRecord row : rows) {
        if (!row.stream().allMatch(String::isBlank)) {
          action.accept(row.toList(), line);
        }
        line = Math.toIntExact(rows.getCurrentLineNumber() + first);
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new InputException(
            "%s, line %d: a quote is not closed, or text follows it; double each quote in a name",
            file, line);
      }
      throw new IOException(e.getMessage(), e);
    }
  }
}
