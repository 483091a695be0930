package org.multistream.network;

import org.multistream.spectrum.Logarithms;
import org.multistream.spectrum.Reductions;

/** Turns a network's outputs into probabilities. */
public final class Softmax {
  /** How far below the largest a logit may count: it keeps probabilities normal floats. */
  private static final float LOGIT_FLOOR = -75;

  /** Outputs further below the largest add nothing to an entropy. */
  private static final float ENTROPY_FLOOR = -32;

  private static final float LOG2_E = 1.442695f;
  private static final double LN_2 = 0.6931471805599453;

  private Softmax() {}

  /**
   * Writes the probabilities of the {@code probabilities.length} logits at {@code from}, and
   * returns their entropy in bits, which comes without a logarithm for each: H = ln Z − Σ p·y.
   */
  public static double apply(float[] logits, int from, float[] probabilities) {
    System.arraycopy(logits, from, probabilities, 0, probabilities.length);
    shift(probabilities, largest(probabilities), LOGIT_FLOOR);
    double sum = 0;
    double weighted = 0;
    for (int k = 0; k < probabilities.length; k++) {
      float y = probabilities[k];
      float e = Logarithms.exp2InRange(y * LOG2_E);
      probabilities[k] = e;
      sum += e;
      weighted += e * y;
    }
    scale(probabilities, (float) (1 / sum));
    return (Math.log(sum) - weighted / sum) / LN_2;
  }

  /**
   * Returns only the entropy, within 1e-4 bits, in a third of the time. The two arrays, each as
   * long as the logits, are scratch space.
   */
  public static double entropy(float[] logits, int from, float[] shifted, float[] powers) {
    System.arraycopy(logits, from, shifted, 0, shifted.length);
    shift(shifted, largest(shifted), ENTROPY_FLOOR);
    exponentiate(shifted, powers);
    multiply(powers, shifted);
    float sum = Reductions.sum(powers);
    return (Math.log(sum) - Reductions.sum(shifted) / sum) / LN_2;
  }

  private static float largest(float[] values) {
    float largest = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      if (value > largest) {
        largest = value;
      }
    }
    return largest;
  }

  // Loops of their own, which the JIT compiler turns into vector instructions.

  private static void shift(float[] values, float largest, float floor) {
    for (int k = 0; k < values.length; k++) {
      values[k] = Math.max(values[k] - largest, floor);
    }
  }

  /** Takes a short series for exp(y / 64), and squares it six times. */
  private static void exponentiate(float[] values, float[] powers) {
    for (int k = 0; k < values.length; k++) {
      float x = values[k] / 64;
      float e = 1 + x * (1 + x * (0.5f + x * (1 / 6f + x * (1 / 24f + x * (1 / 120f)))));
      e *= e;
      e *= e;
      e *= e;
      e *= e;
      e *= e;
      powers[k] = e * e;
    }
  }

  private static void multiply(float[] factors, float[] values) {
    for (int k = 0; k < values.length; k++) {
      values[k] *= factors[k];
    }
  }

  private static void scale(float[] values, float factor) {
    for (int k = 0; k < values.length; k++) {
      values[k] *= factor;
    }
  }
}
