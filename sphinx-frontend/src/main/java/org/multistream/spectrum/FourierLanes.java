package org.multistream.spectrum;

import java.util.Arrays;

/**
 * Finds the power spectra of several real frames at once. Each point of the transform is a row with
 * a lane for each frame, so every inner loop does one thing to all lanes, and HotSpot vectorises
 * it. With many lanes that is twice as fast as JTransforms on one frame at a time; with a few, as
 * for live audio, it is slower. The lanes never mix, so a frame's spectrum does not depend on the
 * frames beside it.
 */
final class FourierLanes {
  /** The rows of samples. Even rows serve as real parts, and odd rows as imaginary ones. */
  private final float[][] samples;

  /** The rows of powers, from 0 Hz to half the sample rate. They reuse the rows of samples. */
  private final float[][] powers;

  private final int half;
  private final float[] cosines;
  private final float[] sines;

  /** For each bin, the row that has its real part after the complex transform. */
  private final int[] places;

  /** Takes a size that is a power of two, and at least 2. */
  FourierLanes(int size, int lanes) {
    half = size / 2;
    samples = new float[size][lanes];
    cosines = new float[half];
    sines = new float[half];
    for (int k = 0; k < half; k++) {
      cosines[k] = (float) StrictMath.cos(2 * Math.PI * k / size);
      sines[k] = (float) -StrictMath.sin(2 * Math.PI * k / size);
    }
    places = new int[half];
    powers = new float[half + 1][];
    for (int k = 0; k < half; k++) {
      places[k] = 2 * (Integer.reverse(k) >>> (Integer.numberOfLeadingZeros(half) + 1));
      powers[k] = samples[places[k]];
    }
    powers[half] = samples[1];
  }

  int lanes() {
    return samples[0].length;
  }

  /** Returns the row in which the caller puts each frame's sample of that index. */
  float[] row(int sample) {
    return samples[sample];
  }

  /** Returns the row that has each frame's power in that bin, after the transform. */
  float[] powers(int bin) {
    return powers[bin];
  }

  /** Copies out the spectra of the first so many lanes. */
  void get(int lanes, float[][] spectra) {
    int k = 0;
    for (; k + 3 < powers.length; k += 4) {
      getFour(k, lanes, spectra);
    }
    for (; k < powers.length; k++) {
      for (int lane = 0; lane < lanes; lane++) {
        spectra[lane][k] = powers[k][lane];
      }
    }
  }

  private void getFour(int k, int lanes, float[][] spectra) {
    float[] a = powers[k];
    float[] b = powers[k + 1];
    float[] c = powers[k + 2];
    float[] d = powers[k + 3];
    for (int lane = 0; lane < lanes; lane++) {
      float[] spectrum = spectra[lane];
      spectrum[k] = a[lane];
      spectrum[k + 1] = b[lane];
      spectrum[k + 2] = c[lane];
      spectrum[k + 3] = d[lane];
    }
  }

  /** Transforms the first so many lanes, whose frames of that length are padded with zeros. */
  void transform(int length, int lanes) {
    for (int n = length; n < samples.length; n++) {
      Arrays.fill(samples[n], 0);
    }
    // Each part is finished before the next begins, which keeps its rows in the cache.
    for (int first = 0; first < half; first += 2) {
      for (int span = Integer.lowestOneBit(first | half); span >= 2; span /= 2) {
        int turn = samples.length / span;
        for (int j = 0; j < span / 2; j++) {
          twoPoints(2 * (first + j), span, j * turn, lanes);
        }
      }
    }
    realBins(samples[0], samples[1], lanes);
    for (int k = 1; 2 * k <= half; k++) {
      unravel(k, lanes);
    }
  }

  /**
   * A step of decimation in frequency, which leaves the bins in bit-reversed order. HotSpot does
   * not vectorise the longer loop of four points.
   */
  private void twoPoints(int row, int step, int angle, int lanes) {
    float[] ar = samples[row];
    float[] ai = samples[row + 1];
    float[] br = samples[row + step];
    float[] bi = samples[row + step + 1];
    float cos = cosines[angle];
    float sin = sines[angle];
    for (int i = 0; i < lanes; i++) {
      float xr = ar[i];
      float xi = ai[i];
      float yr = br[i];
      float yi = bi[i];
      ar[i] = xr + yr;
      ai[i] = xi + yi;
      br[i] = (xr - yr) * cos - (xi - yi) * sin;
      bi[i] = (xr - yr) * sin + (xi - yi) * cos;
    }
  }

  /** Parts the spectra of the even and the odd samples, and joins them for a bin and its mirror. */
  private void unravel(int bin, int lanes) {
    float[] ar = samples[places[bin]];
    float[] ai = samples[places[bin] + 1];
    float[] br = samples[places[half - bin]];
    float[] bi = samples[places[half - bin] + 1];
    float cos = cosines[bin];
    float sin = sines[bin];
    for (int i = 0; i < lanes; i++) {
      float xr = ar[i];
      float xi = ai[i];
      float yr = br[i];
      float yi = bi[i];
      float oddR = (xi + yi) * cos - (yr - xr) * sin;
      float oddI = (xi + yi) * sin + (yr - xr) * cos;
      ar[i] = 0.25f * (square(xr + yr + oddR) + square(xi - yi + oddI));
      br[i] = 0.25f * (square(xr + yr - oddR) + square(xi - yi - oddI));
    }
  }

  private static float square(float value) {
    return value * value;
  }

  /** The bins at 0 Hz and at half the sample rate have no imaginary part. */
  private static void realBins(float[] even, float[] odd, int lanes) {
    for (int i = 0; i < lanes; i++) {
      float difference = even[i] - odd[i];
      even[i] = square(even[i] + odd[i]);
      odd[i] = square(difference);
    }
  }
}
