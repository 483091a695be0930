package org.multistream.features;

import java.util.Arrays;

/** Weighted sums over a spectrum, each stored as the run of bins where its weights are not zero. */
final class FilterBank {
  private final int[] firstBins;
  private final float[][] weights;

  /** Takes one row of weights a band, each as long as the spectrum. */
  FilterBank(double[][] rows) {
    firstBins = new int[rows.length];
    weights = new float[rows.length][];
    for (int band = 0; band < rows.length; band++) {
      double[] row = rows[band];
      int first = 0;
      int end = row.length;
      while (first < end && row[first] == 0) {
        first++;
      }
      while (end > first && row[end - 1] == 0) {
        end--;
      }
      firstBins[band] = first;
      weights[band] = new float[end - first];
      for (int bin = first; bin < end; bin++) {
        weights[band][bin - first] = (float) row[bin];
      }
    }
  }

  int bands() {
    return weights.length;
  }

  boolean hasEmptyBand() {
    return Arrays.stream(weights).anyMatch(row -> row.length == 0);
  }

  void apply(float[] spectrum, float[] out, int offset) {
    for (int band = 0; band < weights.length; band++) {
      float[] row = weights[band];
      int first = firstBins[band];
      // Four running sums, so that each addition need not wait for the one before.
      float a = 0;
      float b = 0;
      float c = 0;
      float d = 0;
      int i = 0;
      for (; i < row.length - 3; i += 4) {
        a += row[i] * spectrum[first + i];
        b += row[i + 1] * spectrum[first + i + 1];
        c += row[i + 2] * spectrum[first + i + 2];
        d += row[i + 3] * spectrum[first + i + 3];
      }
      for (; i < row.length; i++) {
        a += row[i] * spectrum[first + i];
      }
      out[offset + band] = (a + b) + (c + d);
    }
  }
}
