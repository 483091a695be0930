package org.multistream.spectrum;

import org.multistream.io.Internal;

/** Sums and maxima for inner loops. HotSpot vectorises neither, so they are written to flow. */
@Internal
public final class Reductions {
  private Reductions() {}

  /** Keeps four running sums, so that each addition need not wait for the one before. */
  public static float sum(float[] values) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    int i = 0;
    for (; i < values.length - 3; i += 4) {
      a += values[i];
      b += values[i + 1];
      c += values[i + 2];
      d += values[i + 3];
    }
    for (; i < values.length; i++) {
      a += values[i];
    }
    return (a + b) + (c + d);
  }

  /**
   * Returns the largest of the values at these indices, none of them NaN; −∞ if there are none. It
   * compares integers in the same order, which needs no branch: the processor could not predict
   * one.
   */
  public static float largest(float[] values, int[] indices) {
    int largest = ordered(Float.floatToRawIntBits(Float.NEGATIVE_INFINITY));
    for (int index : indices) {
      largest = Math.max(largest, ordered(Float.floatToRawIntBits(values[index])));
    }
    return Float.intBitsToFloat(ordered(largest));
  }

  /** Reverses the order of the negative numbers, and so is its own inverse. */
  private static int ordered(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }
}
