package org.multistream.features;

import java.util.HashMap;
import java.util.Map;
import org.multistream.io.InputException;
import org.multistream.spectrum.Framing;
import org.multistream.spectrum.Logarithms;
import org.multistream.spectrum.MelScale;
import org.multistream.spectrum.Spectrum;

/** HTK's filter bank: triangles that are linear in Mel, each reaching its neighbours' peaks. */
final class MelBands {
  /** HTK's floor under a band's output. */
  private static final float BAND_FLOOR = 1;

  private final FilterBank bank;
  private final double[] edges;
  private final boolean magnitude;
  private final float[] magnitudes;

  MelBands(StreamSettings settings, Framing framing) {
    double high =
        settings.text("highHz").equals("nyquist")
            ? framing.nyquist()
            : settings.number("highHz", 1, framing.nyquist());
    double low = settings.number("lowHz", 0, high - 1);
    int bands = count(settings);
    edges = MelScale.edges(bands, low, high);
    magnitude = settings.choice("spectrum", "power", "magnitude").equals("magnitude");
    magnitudes = new float[magnitude ? framing.bins() : 0];

    float[] emphasis = PreEmphasis.weights(settings, framing);
    double lowMel = MelScale.mel(low);
    double step = (MelScale.mel(high) - lowMel) / (bands + 1);
    double[][] rows = new double[bands][framing.bins()];
    // Like HTK, leave out the bin nearest to each end of the range.
    long end = Math.round(high / framing.hertz(1));
    for (int bin = (int) Math.round(low / framing.hertz(1)) + 1; bin < end; bin++) {
      double position = (MelScale.mel(framing.hertz(bin)) - lowMel) / step;
      double gain = magnitude ? Math.sqrt(emphasis[bin]) : emphasis[bin];
      for (int band = 0; band < bands; band++) {
        rows[band][bin] = gain * Math.max(0, 1 - Math.abs(position - (band + 1)));
      }
    }
    bank = checked(new FilterBank(rows), settings, framing);
  }

  /** Returns the bank's settings, followed by {@code more}, which may override them. */
  static Map<String, String> defaults(Map<String, String> more) {
    Map<String, String> all =
        new HashMap<>(
            Map.of(
                "bands", "24",
                "lowHz", "0",
                "highHz", "nyquist",
                "spectrum", "power",
                "preEmphasis", "0.97"));
    all.putAll(more);
    return all;
  }

  static int count(StreamSettings settings) {
    return settings.integer("bands", 2, 1024);
  }

  /** Refuses a bank with a band so narrow that no bin falls in it. */
  static FilterBank checked(FilterBank bank, StreamSettings settings, Framing framing) {
    if (bank.hasEmptyBand()) {
      throw tooMany(settings, framing);
    }
    return bank;
  }

  static InputException tooMany(StreamSettings settings, Framing framing) {
    return settings.fault(
        "bands",
        "At "
            + framing.sampleRate()
            + " Hz a spectrum has "
            + framing.bins()
            + " bins, and some bands would get none. Use fewer bands or longer frames.");
  }

  int bands() {
    return bank.bands();
  }

  double centreHz(int band) {
    return edges[band + 1];
  }

  /** Writes the bands' natural logarithms. */
  void logs(Spectrum spectrum, float[] out, int offset) {
    if (magnitude) {
      float[] values = spectrum.power();
      for (int bin = 0; bin < magnitudes.length; bin++) {
        magnitudes[bin] = (float) Math.sqrt(values[bin]);
      }
      bank.apply(magnitudes, out, offset);
    } else {
      bank.apply(spectrum, out, offset);
    }
    for (int i = offset; i < offset + bank.bands(); i++) {
      out[i] = Logarithms.ln(out[i] > BAND_FLOOR ? out[i] : BAND_FLOOR);
    }
  }
}
