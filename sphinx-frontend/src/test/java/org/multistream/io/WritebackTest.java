package org.multistream.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritebackTest {
  private static final int MEGABYTE = 1 << 20;

  private static void write(Path file, byte[] content, boolean commit) throws IOException {
    try (PendingFile pending = PendingFile.create(file)) {
      for (int at = 0; at < content.length; at += MEGABYTE) {
        pending.stream().write(content, at, MEGABYTE);
      }
      if (commit) {
        pending.commit();
      }
    }
  }

  @Test
  void aLargeFileArrivesWholeOrNotAtAll(@TempDir Path folder) throws IOException {
    byte[] content = new byte[33 * MEGABYTE];
    new Random(1).nextBytes(content);
    Path file = folder.resolve("large");
    write(file, content, true);
    write(file, new byte[16 * MEGABYTE], false);
    assertThat(Arrays.mismatch(Files.readAllBytes(file), content)).isEqualTo(-1);
    assertThat(folder.toFile().list()).containsExactly("large");
  }
}
