package org.multistream.features;

/** A small fixed matrix of cosines, applied to a frame's band values. */
record CosineTransform(double[][] rows) {
  /** The DCT-II with HTK's scale of √(2 / bands) on every output, c0 included. */
  static CosineTransform cepstral(int bands, int outputs) {
    double[][] rows = new double[outputs][bands];
    for (int n = 0; n < outputs; n++) {
      for (int band = 0; band < bands; band++) {
        rows[n][band] = Math.sqrt(2.0 / bands) * StrictMath.cos(Math.PI * n * (band + 0.5) / bands);
      }
    }
    return new CosineTransform(rows);
  }

  /**
   * The inverse DFT of a power spectrum that is given at {@code bands} inner points; the points at
   * 0 Hz and at Nyquist repeat their neighbours.
   */
  static CosineTransform autocorrelation(int bands, int lags) {
    double[][] rows = new double[lags][bands];
    int steps = bands + 1;
    for (int lag = 0; lag < lags; lag++) {
      for (int point = 0; point <= steps; point++) {
        double weight = point == 0 || point == steps ? 0.5 : 1;
        int band = Math.max(0, Math.min(bands - 1, point - 1));
        rows[lag][band] += weight * StrictMath.cos(Math.PI * lag * point / steps) / steps;
      }
    }
    return new CosineTransform(rows);
  }

  void apply(float[] bands, double[] out) {
    // Two rows at a time, so that each addition need not wait for the one before.
    for (int n = 0; n < rows.length; n += 2) {
      int next = Math.min(n + 1, rows.length - 1);
      double[] row = rows[n];
      double[] nextRow = rows[next];
      double sum = 0;
      double nextSum = 0;
      for (int band = 0; band < row.length; band++) {
        double value = bands[band];
        sum += row[band] * value;
        nextSum += nextRow[band] * value;
      }
      out[n] = sum;
      out[next] = nextSum;
    }
  }
}
