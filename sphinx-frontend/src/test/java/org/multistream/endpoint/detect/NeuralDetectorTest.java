package org.multistream.endpoint.detect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.multistream.spectrum.FrameSink;

class NeuralDetectorTest {
  /** Frame 100 is sure, and 0, 130, 200 and 500 are doubtful. Returns those taken. */
  private static List<Long> speech(String resumeMs) {
    Settings settings =
        Settings.initial(new NeuralDetector())
            .parse(
                Map.of("confirmThreshold", "0.95", "resumeThreshold", "0.8", "resumeMs", resumeMs));
    List<Long> taken = new ArrayList<>();
    Decisions decisions =
        (speech, until) -> {
          if (speech) {
            taken.add(until - 1);
          }
        };
    FrameSink judge =
        settings.detector().judge(settings, NeuralFeatures.FRAMING, decisions, Trace.NONE);
    for (int frame = 0; frame <= 500; frame++) {
      float p = frame == 100 ? 0.99f : List.of(0, 130, 200, 500).contains(frame) ? 0.9f : 0;
      judge.accept(new float[] {p, p, p}, 0);
    }
    return taken;
  }

  @Test
  void doubtfulSpeechCountsOnlySoonAfterOtherSpeech() {
    assertEquals(List.of(100L, 130L), speech("0"));
    assertEquals(List.of(100L, 130L, 200L), speech("3000"));
  }
}
