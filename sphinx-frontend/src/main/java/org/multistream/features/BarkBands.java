package org.multistream.features;

import java.util.Arrays;
import org.multistream.spectrum.Framing;
import org.multistream.spectrum.Logarithms;
import org.multistream.spectrum.Spectrum;

/**
 * Hermansky's critical bands, at most one Bark apart, where Bark(f) = 6 asinh(f / 600). Each is
 * flat for one Bark, and falls by 10 dB a Bark below and 25 dB a Bark above. The bands centred on 0
 * Hz and on Nyquist are left out: PLP replaces them with their neighbours.
 */
final class BarkBands {
  /** The least mean power of a bin in a band: below the rounding noise of 16-bit audio. */
  private static final float BIN_POWER_FLOOR = 1;

  private final double step;
  private final FilterBank bank;
  private final float[] floors;

  BarkBands(StreamSettings settings, Framing framing) {
    double top = bark(framing.nyquist());
    int bands =
        settings.text("bands").equals("auto")
            ? Math.max(2, (int) Math.ceil(top) - 1)
            : settings.integer("bands", 2, 1024);
    step = top / (bands + 1);
    double[][] rows = new double[bands][framing.bins()];
    for (int bin = 0; bin < framing.bins(); bin++) {
      double position = bark(framing.hertz(bin));
      for (int band = 0; band < bands; band++) {
        rows[band][bin] = masking(position - (band + 1) * step);
      }
    }
    bank = MelBands.checked(new FilterBank(rows), settings, framing);
    float[] quietest = new float[framing.bins()];
    Arrays.fill(quietest, BIN_POWER_FLOOR);
    floors = new float[bands];
    bank.apply(quietest, floors, 0);
  }

  private static double bark(double hertz) {
    double x = hertz / 600;
    return 6 * StrictMath.log(x + Math.sqrt(x * x + 1));
  }

  private static double masking(double barks) {
    if (barks < -2.5 || barks > 1.3) {
      return 0;
    }
    return StrictMath.pow(10, Math.min(0, Math.min(barks + 0.5, -2.5 * (barks - 0.5))));
  }

  int bands() {
    return floors.length;
  }

  double centreHz(int band) {
    return 600 * StrictMath.sinh((band + 1) * step / 6);
  }

  /** Writes the bands' natural logarithms. */
  void logs(Spectrum spectrum, float[] out) {
    bank.apply(spectrum, out, 0);
    for (int band = 0; band < floors.length; band++) {
      out[band] = Logarithms.ln(out[band] > floors[band] ? out[band] : floors[band]);
    }
  }
}
