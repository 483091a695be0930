package org.multistream.endpoint.detect;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.multistream.spectrum.Framing;
import org.multistream.spectrum.Logarithms;

/**
 * Turns a power spectrum into its energy and Wang and Chai's weighted entropy −Σ w·p·ln p, from 250
 * to 4500 Hz, after subtracting the noise: |S|² = |Y|² − a·|D|² if positive, else 0.015·|Y|².
 *
 * <p>The paper takes |D| as the mean magnitude above 10 kHz. That is done where the recording has
 * such a band. Elsewhere each bin's noise is its running mean over the frames that are not much
 * louder than the noise so far. The paper leaves the weights open; here they are a straight line
 * whose higher end is 1.
 *
 * <p>What that leaves of uneven noise is as peaky as speech. So the {@code floored} form departs
 * from the paper, to make noise flat: |Y|² is the mean of three frames; each bin is divided by its
 * own noise, which a bang raises by as much as it raises the median bin; and no bin is less than
 * {@code floor}.
 */
final class SubtractedEntropy implements UnaryOperator<float[]> {
  static final String FORM = "form";

  private static final double LOW_HZ = 250;
  private static final double HIGH_HZ = 4500;
  private static final double NOISE_BAND_HZ = 10_000;
  private static final float RESIDUE = 0.015f;
  private static final float POWER_FLOOR = 1e-4f;
  private static final int NOISE_FRAMES = 10;
  private static final float QUIET_RATIO = 1.5f;
  private static final float QUIET_RATE = 0.03f;

  /** Lets the estimate follow noise that has grown louder for good. */
  private static final float LOUD_GROWTH = 1.003f;

  /** A band above 10 kHz that is 20 dB under the noise in band was left by upsampling. */
  private static final float EMPTY_BAND_RATIO = 0.01f;

  private final int firstBin;
  private final int noiseBin;
  private final float subtraction;
  private final float floor;
  private final float[] weights;
  private final float[] noise;
  private final float[] clean;
  private final float[] smoothed;
  private final float[] latest;
  private final float[] earlier;
  private final float[] out = new float[2];
  private int frames;

  SubtractedEntropy(Settings settings, Framing framing) {
    double spacing = framing.hertz(1);
    firstBin = (int) Math.ceil(LOW_HZ / spacing);
    noiseBin =
        settings.is("noiseEstimate", "auto") ? (int) (NOISE_BAND_HZ / spacing) + 1 : framing.bins();
    subtraction = (float) settings.number("subtraction");
    floor = settings.is(FORM, "floored") ? (float) settings.number("floor") : 0;
    weights = new float[(int) (Math.min(HIGH_HZ, framing.nyquist()) / spacing) + 1 - firstBin];
    noise = new float[weights.length];
    clean = new float[weights.length];
    smoothed = new float[weights.length];
    latest = new float[weights.length];
    earlier = new float[weights.length];
    double slope = settings.number("weightSlope");
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) (1 - Math.max(0, slope) + slope * i / (weights.length - 1));
    }
  }

  @Override
  public float[] apply(float[] power) {
    float energy = 0;
    float noiseEnergy = 0;
    for (int i = 0; i < noise.length; i++) {
      energy += power[firstBin + i];
      noiseEnergy += noise[i];
    }
    float level = frames == 0 ? energy : noiseEnergy;
    track(power, energy < QUIET_RATIO * noiseEnergy);
    float high = highBandPower(power);
    boolean fromHighBand = high > EMPTY_BAND_RATIO * level / noise.length;
    float bang = floor > 0 ? smooth(power) : 1;
    float total = 0;
    for (int i = 0; i < clean.length; i++) {
      float heard = floor > 0 ? smoothed[i] / bang : power[firstBin + i];
      float left = heard - subtraction * (fromHighBand ? high : noise[i]);
      clean[i] =
          floor > 0
              ? Math.max(left / noise[i], floor)
              : (left > 0 ? left : RESIDUE * heard) + POWER_FLOOR;
      total += clean[i];
    }
    float entropy = 0;
    for (int i = 0; i < clean.length; i++) {
      float p = clean[i] / total;
      entropy -= weights[i] * p * Logarithms.ln(p);
    }
    out[0] = energy;
    out[1] = entropy;
    return out;
  }

  /**
   * Updates the smoothed spectrum, and returns how many times its median bin exceeds the noise, or
   * 1.
   */
  private float smooth(float[] power) {
    for (int i = 0; i < smoothed.length; i++) {
      smoothed[i] = (earlier[i] + latest[i] + power[firstBin + i]) / 3;
      earlier[i] = latest[i];
      latest[i] = power[firstBin + i];
      clean[i] = smoothed[i] / noise[i];
    }
    Arrays.sort(clean);
    return Math.max(1, clean[clean.length / 2]);
  }

  private void track(float[] power, boolean quiet) {
    boolean starting = frames < NOISE_FRAMES;
    frames += starting ? 1 : 0;
    float rate = starting ? 1f / frames : QUIET_RATE;
    for (int i = 0; i < noise.length; i++) {
      float heard = power[firstBin + i] + POWER_FLOOR;
      noise[i] = starting || quiet ? noise[i] + rate * (heard - noise[i]) : noise[i] * LOUD_GROWTH;
    }
  }

  private float highBandPower(float[] power) {
    double sum = 0;
    for (int bin = noiseBin; bin < power.length; bin++) {
      sum += Math.sqrt(power[bin]);
    }
    double mean = sum / Math.max(1, power.length - noiseBin);
    return (float) (mean * mean);
  }
}
