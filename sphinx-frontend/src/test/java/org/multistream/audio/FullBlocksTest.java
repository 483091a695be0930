package org.multistream.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.multistream.io.InputException;

class FullBlocksTest {
  /** Gives 1 to 7, at most two at a time, and then ends or fails. */
  private static AudioSource seven(boolean damaged) {
    return new FullBlocks(
        new AudioSource() {
          private int given;

          @Override
          public int sampleRate() {
            return 8000;
          }

          @Override
          public int read(float[] buffer, int offset, int length) {
            if (given == 7 && damaged) {
              throw new InputException("damaged");
            }
            int count = Math.min(Math.min(2, length), 7 - given);
            for (int i = 0; i < count; i++) {
              buffer[offset + i] = (float) ++given;
            }
            return count == 0 ? -1 : count;
          }

          @Override
          public void close() {}
        });
  }

  @Test
  void onlyTheLastBlockIsShort() {
    AudioSource source = seven(false);
    float[] all = new float[10];
    assertThat(source.read(all, 0, 5)).isEqualTo(5);
    assertThat(source.read(all, 5, 5)).isEqualTo(2);
    assertThat(source.read(all, 7, 3)).isEqualTo(-1);
    assertThat(all).containsExactly(1, 2, 3, 4, 5, 6, 7, 0, 0, 0);
  }

  @Test
  void theSamplesBeforeAFaultComeFirst() {
    AudioSource source = seven(true);
    assertThat(source.read(new float[10], 0, 10)).isEqualTo(7);
    assertThatThrownBy(() -> source.read(new float[10], 0, 10)).hasMessage("damaged");
  }
}
