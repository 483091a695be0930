package org.multistream.audio;

import java.util.Arrays;

/**
 * Applies a {@link SincFilter} to a run of outputs at once, for rates in a small ratio. It gives
 * the same bits as {@link SincFilter#apply}, several times faster: the loops go across the outputs
 * that share a row, and the JIT compiler turns such loops into vector instructions. It does that
 * only where all arrays have the same index, which is why the input is copied so often.
 */
final class FilterRuns {
  /** With fewer outputs to a row, the copies cost more than they save. */
  private static final int MIN_RUN = 64;

  private static final int MAX_RUN = 1024;
  private static final int MAX_PERIOD = 64;

  /** The running sums of {@link SincFilter}'s products, and also the taps done in one pass. */
  private static final int WAYS = 4;

  private final SincFilter filter;

  /** Every {@code down}-th input, from each of the first {@code down}. */
  private final float[][] lanes;

  private final float[][] shifted = new float[WAYS][MAX_RUN];
  private final float[][] sums = new float[WAYS][MAX_RUN];
  private final float[] weights = new float[WAYS];

  FilterRuns(SincFilter filter) {
    this.filter = filter;
    lanes = new float[filter.down()][MAX_RUN + filter.taps() / filter.down() + 1];
  }

  /** Tells whether the rates are in a ratio that is small enough. */
  static boolean suits(SincFilter filter) {
    return Math.max(filter.up(), filter.down()) <= MAX_PERIOD;
  }

  /**
   * Fills {@code output} from {@code at} with whole periods, each of which is {@code up} outputs
   * from {@code down} inputs, and returns their number. That is zero if there is too little input.
   *
   * @param last the last index at which a row may start
   */
  int apply(float[] input, int start, int phase, int last, float[] output, int at) {
    int up = filter.up();
    int down = filter.down();
    int periods = Math.min(Math.min((last - start) / down, (output.length - at) / up), MAX_RUN);
    if (periods < MIN_RUN) {
      return 0;
    }
    for (int first = 0; first < up; first++) {
      int position = phase + first * down;
      split(input, start + position / up, (periods - 1) * down + filter.taps());
      sum(filter.row(position % up), periods);
      for (int n = 0; n < periods; n++) {
        output[at + first + n * up] = (sums[0][n] + sums[1][n]) + (sums[2][n] + sums[3][n]);
      }
    }
    return periods;
  }

  private void split(float[] input, int from, int length) {
    for (int l = 0; l < lanes.length; l++) {
      float[] lane = lanes[l];
      for (int i = l, n = 0; i < length; i += lanes.length) {
        lane[n++] = input[from + i];
      }
    }
  }

  private void sum(float[] row, int count) {
    for (int way = 0; way < WAYS; way++) {
      Arrays.fill(sums[way], 0, count, 0);
      for (int first = way; first < row.length; first += WAYS * WAYS) {
        Arrays.fill(weights, 0);
        for (int k = 0, tap = first; k < WAYS && tap < row.length; k++, tap += WAYS) {
          weights[k] = row[tap];
          System.arraycopy(lanes[tap % lanes.length], tap / lanes.length, shifted[k], 0, count);
        }
        add(sums[way], count);
      }
    }
  }

  private void add(float[] sum, int count) {
    float a = weights[0];
    float b = weights[1];
    float c = weights[2];
    float d = weights[3];
    float[] xa = shifted[0];
    float[] xb = shifted[1];
    float[] xc = shifted[2];
    float[] xd = shifted[3];
    for (int n = 0; n < count; n++) {
      sum[n] = sum[n] + a * xa[n] + b * xb[n] + c * xc[n] + d * xd[n];
    }
  }
}
