package org.multistream.features;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multistream.spectrum.Spectrum;
import org.multistream.spectrum.SpectrumBlock;

/** Weighted sums over a spectrum, each stored as the run of bins where its weights are not zero. */
final class FilterBank {
  /** With fewer frames in a block, loops across them cost more than they save. */
  private static final int FEWEST_LANES = 24;

  /** The running sums of a band, and also the bins that a loop across frames adds to one. */
  private static final int WAYS = 4;

  private final int[] firstBins;
  private final float[][] weights;

  /** The block that was summed last: each band in all its frames, and the running sums. */
  private @Nullable SpectrumBlock source;

  private long block;
  private float[][] summed = new float[0][];
  private float[][] ways = new float[WAYS][0];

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

  /** Sums the powers, with the same bits whether the frame comes alone or in a block. */
  @SuppressWarnings("ReferenceEquality") // each source counts its own blocks
  void apply(Spectrum spectrum, float[] out, int offset) {
    if (!(spectrum instanceof SpectrumBlock all) || all.frames() < FEWEST_LANES) {
      apply(spectrum.power(), out, offset);
      return;
    }
    if (all != source || all.block() != block) {
      source = all;
      block = all.block();
      sumAll(all);
    }
    int lane = all.lane();
    for (int band = 0; band < summed.length; band++) {
      out[offset + band] = summed[band][lane];
    }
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

  private void sumAll(SpectrumBlock all) {
    int frames = all.frames();
    if (ways[0].length < frames) {
      summed = new float[bands()][frames];
      ways = new float[WAYS][frames];
    }
    for (int band = 0; band < weights.length; band++) {
      int length = weights[band].length;
      int whole = length - length % WAYS;
      for (int way = 0; way < WAYS; way++) {
        Arrays.fill(ways[way], 0);
        for (int i = way; i < whole; i += WAYS * WAYS) {
          addFour(all, band, i, WAYS, whole, ways[way]);
        }
      }
      if (whole < length) {
        addFour(all, band, whole, 1, length, ways[0]);
      }
      join(summed[band], frames);
    }
  }

  /** Adds a band's products from {@code first} in steps, but none from {@code end} on. */
  private void addFour(SpectrumBlock all, int band, int first, int step, int end, float[] sums) {
    float[] row = weights[band];
    float a = row[first];
    float b = first + step < end ? row[first + step] : 0;
    float c = first + 2 * step < end ? row[first + 2 * step] : 0;
    float d = first + 3 * step < end ? row[first + 3 * step] : 0;
    float[] pa = all.bin(firstBins[band] + first);
    float[] pb = all.bin(firstBins[band] + Math.min(end - 1, first + step));
    float[] pc = all.bin(firstBins[band] + Math.min(end - 1, first + 2 * step));
    float[] pd = all.bin(firstBins[band] + Math.min(end - 1, first + 3 * step));
    for (int lane = 0, frames = all.frames(); lane < frames; lane++) {
      sums[lane] = sums[lane] + a * pa[lane] + b * pb[lane] + c * pc[lane] + d * pd[lane];
    }
  }

  private void join(float[] sums, int frames) {
    float[] a = ways[0];
    float[] b = ways[1];
    float[] c = ways[2];
    float[] d = ways[3];
    for (int lane = 0; lane < frames; lane++) {
      sums[lane] = (a[lane] + b[lane]) + (c[lane] + d[lane]);
    }
  }
}
