package org.multistream.endpoint.detect;

import static org.multistream.endpoint.detect.Parameter.number;

import java.util.List;
import org.multistream.io.InputException;
import org.multistream.spectrum.FrameSink;
import org.multistream.spectrum.Framing;

/**
 * Decides by the answers of a {@link SpeechNetwork}.
 *
 * <p>Whether there is speech and where it begins are different questions: noise hides the first
 * consonant of a word whose vowel is plain. So speech starts where the probability that it is at
 * hand passes the modest {@code startThreshold}, but only if the probability that it comes within a
 * syllable passes the strict {@code confirmThreshold}, or {@code resumeThreshold} soon after
 * speech, when more is likely: within {@code resumeMs} or the minimum pause. It lasts while the
 * frame's own probability stays above {@code endThreshold}.
 *
 * <p>A frame's leading edge is decided at most 254 ms later: 14 frames of lookahead, 24 ms to the
 * end of the last, and up to 6 ms in the resampler. A start margin adds to that.
 */
final class NeuralDetector implements Detector {
  @Override
  public String name() {
    return "neural";
  }

  @Override
  public String contour() {
    return "probability of speech";
  }

  @Override
  public List<Parameter> parameters() {
    return SegmentRules.and(
        SegmentRules.delay(SegmentRules.START_MARGIN, 5),
        SegmentRules.delay(SegmentRules.MIN_SPEECH, 0),
        SegmentRules.delay(SegmentRules.MIN_PAUSE, 600),
        SegmentRules.delay("resumeMs", 0).fitSteps(0, 6000, 1000),
        number("confirmThreshold", 0.9, 0, 1).fitSteps(0.6, 0.99, 0.015),
        number("resumeThreshold", 0.8, 0, 1).fitSteps(0.3, 0.95, 0.05),
        number("startThreshold", 0.4, 0, 1).fitSteps(0.05, 0.8, 0.05),
        number("endThreshold", 0.5, 0, 1).fitSteps(0.1, 0.8, 0.05));
  }

  @Override
  public Framing framing(int audioRate) {
    return NeuralFeatures.FRAMING;
  }

  @Override
  public Meter meter(EndpointModel model, Settings settings, Framing framing, FrameSink judge) {
    return model
        .network()
        .orElseThrow(
            () ->
                new InputException(
                    "The endpointer model has no network. Train it with neural among its methods, or choose another method."))
        .meter(judge);
  }

  @Override
  public FrameSink judge(Settings settings, Framing framing, Decisions decisions, Trace trace) {
    return new Judge(settings, framing, decisions, trace);
  }

  private static final class Judge implements FrameSink {
    private final Decisions decisions;
    private final Trace trace;
    private final double confirm;
    private final double resume;
    private final double start;
    private final double end;
    private final int resumeFrames;
    private long frame;
    private long resumeUntil;
    private boolean speech;

    Judge(Settings settings, Framing framing, Decisions decisions, Trace trace) {
      this.decisions = decisions;
      this.trace = trace;
      confirm = settings.number("confirmThreshold");
      resume = Math.min(confirm, settings.number("resumeThreshold"));
      start = settings.number("startThreshold");
      end = settings.number("endThreshold");
      resumeFrames =
          Math.max(
              settings.frames(SegmentRules.MIN_PAUSE, framing),
              settings.frames("resumeMs", framing));
    }

    @Override
    public void accept(float[] probabilities, long firstSample) {
      double strict = frame < resumeUntil ? resume : confirm;
      double onset = probabilities[SpeechNetwork.SOON] > strict ? start : Math.max(start, strict);
      trace.accept(frame++, probabilities[SpeechNetwork.NOW], onset, end);
      speech =
          probabilities[SpeechNetwork.NEAR] > onset
              || (speech && probabilities[SpeechNetwork.NOW] > end);
      if (speech) {
        resumeUntil = frame + resumeFrames - 1;
      }
      decisions.decide(speech, frame);
    }
  }
}
