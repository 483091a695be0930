package org.multistream.endpoint.detect;

import static org.multistream.endpoint.detect.Parameter.number;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.multistream.spectrum.FrameSink;
import org.multistream.spectrum.Framing;

/**
 * Wang and Chai's method: the {@link SubtractedEntropy} is compared with (max − min)/2 + mu·min
 * over the recording, speech being below. Then runs shorter than 10 frames are dropped, those less
 * than 8 frames apart are joined, and the others stand alone.
 *
 * <p>That is the {@code printed} form. Its threshold lies midway between the extremes, which in
 * uneven noise is within the noise. The {@code floored} form, which is ours, puts it {@code drop}
 * below the median entropy of the quietest third of the frames, and keeps only the runs that go
 * {@code depthShare} of the way from there to the least entropy. That drops most false runs, so one
 * needs only {@code shortestShare} of the 10 frames: in loud noise no more is left of a short word.
 */
final class SubtractionEntropyDetector implements Detector {
  private static final int PAPER_RATE = 11025;
  private static final int PAPER_SHIFT = 128;
  private static final int LOWEST_WIDE_RATE = 22050;
  private static final int HIGHEST_RATE = 48000;
  private static final int ENERGY = 0;
  private static final int ENTROPY = 1;

  @Override
  public String name() {
    return "subtraction-entropy";
  }

  @Override
  public String contour() {
    return "weighted entropy (nats)";
  }

  @Override
  public List<Parameter> parameters() {
    return SegmentRules.and(
        // A longer pause joins the bangs of a factory to the words near them.
        SegmentRules.delay(SegmentRules.MIN_PAUSE, 300),
        number("subtraction", 1, 0, 10).fitSteps(1, 2, 1).inMeter(),
        number("weightSlope", 0, -0.95, 0.95).fitSteps(-0.9, 0.9, 0.3).inMeter(),
        Parameter.choice("noiseEstimate", "auto", "in-band").inMeter(),
        Parameter.choice(SubtractedEntropy.FORM, "printed", "floored").inMeter(),
        number("floor", 2, 0.01, 1000).fitRatios(0.5, 32, 7).inMeter(),
        number("drop", 0.1, 0, 10).fitRatios(0.002, 1.2, 24),
        number("depthShare", 0, 0, 1).fitSteps(0, 0.7, 0.1),
        number("shortestShare", 1, 0, 1).fitSteps(0.2, 1, 0.1),
        number("mu", 1, 0, 100).fitSteps(0.6, 3, 0.05),
        number("shortestFrames", 10, 0, 1000),
        number("joinFrames", 8, 0, 1000));
  }

  /** Audio that may have a band above 10 kHz keeps it. */
  @Override
  public Framing framing(int audioRate) {
    int rate = Math.min(audioRate, audioRate >= LOWEST_WIDE_RATE ? HIGHEST_RATE : PAPER_RATE);
    int shift = PAPER_SHIFT * rate / PAPER_RATE;
    return new Framing(rate, 2 * shift, shift);
  }

  @Override
  public Meter meter(EndpointModel model, Settings settings, Framing framing, FrameSink judge) {
    return Meter.spectra(framing, new EachFrame(new SubtractedEntropy(settings, framing), judge));
  }

  @Override
  public FrameSink judge(Settings settings, Framing framing, Decisions decisions, Trace trace) {
    return new RecordingWindow(framing, 2, decisions, trace, window -> analyse(window, settings));
  }

  private static double threshold(RecordingWindow window, Settings settings) {
    if (settings.is(SubtractedEntropy.FORM, "floored")) {
      double[] quiet =
          IntStream.range(0, window.length())
              .boxed()
              .sorted(Comparator.comparingDouble(t -> window.get(t, ENERGY)))
              .limit((window.length() + 2) / 3)
              .mapToDouble(t -> window.get(t, ENTROPY))
              .sorted()
              .toArray();
      return quiet[quiet.length / 2] - settings.number("drop");
    }
    double min = window.min(ENTROPY);
    double max = window.max(ENTROPY);
    // A contour that never moves, as in digital silence, has no speech for any mu.
    return max > min ? (max - min) / 2 + settings.number("mu") * min : min;
  }

  private static void analyse(RecordingWindow window, Settings settings) {
    double threshold = threshold(window, settings);
    boolean floored = settings.is(SubtractedEntropy.FORM, "floored");
    double share = floored ? settings.number("shortestShare") : 1;
    long shortest = Math.max(1, Math.round(share * settings.count("shortestFrames")));
    int join = settings.count("joinFrames");
    double deep =
        floored
            ? threshold - settings.number("depthShare") * (threshold - window.min(ENTROPY))
            : threshold;
    boolean reached = false;
    int from = 0;
    int lastEnd = -join;
    for (int t = 0; t <= window.length(); t++) {
      if (t < window.length()) {
        window.trace(t, window.get(t, ENTROPY), threshold, threshold);
        if (window.get(t, ENTROPY) < threshold) {
          reached |= window.get(t, ENTROPY) <= deep;
          continue;
        }
      }
      if (reached && t - from >= shortest) {
        window.speech(from - lastEnd < join ? lastEnd : from, t);
        lastEnd = t;
      }
      from = t + 1;
      reached = false;
    }
  }
}
