package org.multistream.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReductionsTest {
  @Test
  void theLargestIsFoundAmongNumbersOfEitherSign() {
    float[] rising = {Float.NEGATIVE_INFINITY, -1e30f, -2, -1.5f, -1e-40f, 0, 1e-40f, 3, 1e30f};
    for (int a = 0; a < rising.length; a++) {
      for (int b = 0; b < rising.length; b++) {
        assertThat(Reductions.largest(rising, new int[] {a, b})).isEqualTo(rising[Math.max(a, b)]);
      }
    }
    assertThat(Reductions.largest(rising, new int[0])).isEqualTo(Float.NEGATIVE_INFINITY);
  }

  @Test
  void theSumIncludesWhatIsLeftAfterWholeGroups() {
    assertThat(Reductions.sum(new float[] {1, 2, 4, 8, 16, 32, 64})).isEqualTo(127);
  }
}
