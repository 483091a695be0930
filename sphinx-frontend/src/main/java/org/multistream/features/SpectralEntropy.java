package org.multistream.features;

import java.util.Locale;
import java.util.Map;
import org.multistream.spectrum.Framing;
import org.multistream.spectrum.Logarithms;
import org.multistream.spectrum.MelScale;
import org.multistream.spectrum.Reductions;
import org.multistream.spectrum.Spectrum;

/**
 * Misra and Bourlard's multi-band spectral entropy: each band's share of the full-band entropy.
 *
 * <p>The whole power spectrum is scaled to sum to one, and band b sums −p log2 p over the bins
 * strictly between Mel edges b and b + 2. Bands are not normalised on their own. A single band
 * takes every bin. The paper does not mention pre-emphasis; it is on by default here. Digital
 * silence counts as a white spectrum.
 */
final class SpectralEntropy implements StreamType {
  /** Total power below which a frame is digital silence. */
  private static final float SILENT_POWER = 1e-20f;

  /** Added to an entropy, in bits, before {@code compression: log}. */
  private static final float LOG_OFFSET = 1e-6f;

  @Override
  public String name() {
    return "entropy";
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of("bands", "24", "preEmphasis", "0.97", "compression", "none");
  }

  @Override
  public int dimension(StreamSettings settings) {
    return settings.integer("bands", 1, 1024);
  }

  @Override
  public FeatureStream create(StreamSettings settings, Framing framing) {
    int bands = dimension(settings);
    double[] edges = MelScale.edges(bands, 0, framing.nyquist());
    int[] firstBins = new int[bands];
    int[] endBins = new int[bands];
    for (int band = 0; band < bands; band++) {
      firstBins[band] = bands == 1 ? 0 : (int) Math.floor(edges[band] / framing.hertz(1)) + 1;
      endBins[band] =
          bands == 1 ? framing.bins() : (int) Math.ceil(edges[band + 2] / framing.hertz(1));
      if (firstBins[band] >= endBins[band]) {
        throw MelBands.tooMany(settings, framing);
      }
    }
    return new Stream(
        firstBins,
        endBins,
        PreEmphasis.weights(settings, framing),
        Compression.valueOf(
            settings
                .choice("compression", "none", "sqrt", "cbrt", "log")
                .toUpperCase(Locale.ROOT)));
  }

  private enum Compression {
    NONE,
    SQRT,
    CBRT,
    LOG
  }

  private static final class Stream implements FeatureStream {
    private final int[] firstBins;
    private final int[] endBins;
    private final float[] emphasis;
    private final Compression compression;
    private final float[] terms;

    /** The entropy of the bins below each bin; doubles, since a band is a difference of two. */
    private final double[] below;

    Stream(int[] firstBins, int[] endBins, float[] emphasis, Compression compression) {
      this.firstBins = firstBins;
      this.endBins = endBins;
      this.emphasis = emphasis;
      this.compression = compression;
      terms = new float[emphasis.length];
      below = new double[emphasis.length + 1];
    }

    @Override
    public void compute(Spectrum spectrum, float[] out, int offset) {
      emphasize(spectrum.power());
      float total = Reductions.sum(terms);
      if (total < SILENT_POWER) {
        System.arraycopy(emphasis, 0, terms, 0, terms.length);
        total = Reductions.sum(terms);
      }
      accumulate(1 / total);
      for (int band = 0; band < firstBins.length; band++) {
        out[offset + band] = compress((float) (below[endBins[band]] - below[firstBins[band]]));
      }
    }

    private void emphasize(float[] power) {
      for (int bin = 0; bin < terms.length; bin++) {
        terms[bin] = power[bin] * emphasis[bin];
      }
    }

    private void accumulate(float scale) {
      double entropy = 0;
      for (int bin = 0; bin < terms.length; bin++) {
        float p = terms[bin] * scale;
        entropy -= p * Logarithms.log2(p);
        below[bin + 1] = entropy;
      }
    }

    private float compress(float entropy) {
      float bits = entropy > 0 ? entropy : 0;
      if (compression == Compression.NONE) {
        return bits;
      } else if (compression == Compression.SQRT) {
        return (float) Math.sqrt(bits);
      }
      return compression == Compression.CBRT
          ? Logarithms.exp2(Logarithms.log2(bits) / 3)
          : Logarithms.ln(bits + LOG_OFFSET);
    }
  }
}
