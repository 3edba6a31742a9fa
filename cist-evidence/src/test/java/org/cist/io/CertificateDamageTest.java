package org.cist.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.zip.GZIPOutputStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Progress;
import org.cist.core.testing.Definition;
import org.cist.core.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whole files of certificates, packed and damaged. The time-out only catches a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CertificateDamageTest {
  private static final String PATH =
      """
      {"format":"cist/1","graph":{"vertices":["é","b","c"],"edges":[[0,1],[1,2]]},\
      "note":{"a":[1.5,null]},"trees":[{"parent":[1,1,1]}]}
      """;

  private static int countValid(InputStream in) {
    int count = 0;
    try (CertificateReader reader = CertificateReader.open(in, "c")) {
      for (Optional<Certificate> next = reader.next(); next.isPresent(); next = reader.next()) {
        Cist cist = next.get().verify(Progress.SILENT);
        assertThat(Definition.holds(cist.network(), cist.trees())).isTrue();
        count++;
      }
    }
    return count;
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void noGzipMemberGoesUnverified() throws IOException {
    byte[] member = gzip(PATH);
    IntFunction<InputStream> withSecond =
        length ->
            new SequenceInputStream(
                new ByteArrayInputStream(member), new ByteArrayInputStream(member, 0, length));
    assertThat(countValid(withSecond.apply(member.length))).isEqualTo(2);
    for (int length = 1; length < member.length; length++) {
      InputStream cut = withSecond.apply(length);
      assertThatThrownBy(() -> countValid(cut)).hasMessageContaining("gzip data is cut short");
    }
  }

  @Test
  void aLegacyCodePageIsRefusedByName() {
    byte[] bytes = PATH.getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> countValid(new ByteArrayInputStream(bytes)))
        .hasMessageStartingWith("c:1: the text is not UTF-8");
  }

  @Test
  void mutationsGiveTrueTreesOrAClearError() throws IOException {
    String two = PATH + PATH;
    List<byte[]> originals =
        List.of(two.getBytes(UTF_8), PATH.getBytes(StandardCharsets.UTF_16), gzip(two));
    Random random = new Random(4);
    int valid = 0;
    for (int trial = 0; trial < 3 * Integer.getInteger("cist.fuzz", 1_500); trial++) {
      byte[] bytes = Mutations.of(originals.get(trial % 3), random);
      try {
        valid += countValid(new ByteArrayInputStream(bytes));
      } catch (InputException | InvalidTreesException e) {
        assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception", "Feature", "Source:");
      }
    }
    assertThat(valid).isPositive();
  }
}
