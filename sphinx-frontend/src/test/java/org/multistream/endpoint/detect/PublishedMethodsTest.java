package org.multistream.endpoint.detect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.multistream.spectrum.FrameSink;
import org.multistream.spectrum.Framing;

/** The papers' equations and decision logic, on short made-up contours. */
class PublishedMethodsTest {
  private static Settings settings(String method, Map<String, String> changes) {
    return Settings.initial(Detectors.named(method)).parse(changes);
  }

  /** Judges a frame for each character, and returns {@code S} or {@code .} for each. */
  private static String judge(Settings settings, String contour, IntFunction<float[]> frameOf) {
    StringBuilder decided = new StringBuilder();
    Decisions decisions =
        (speech, until) ->
            decided.append(
                (speech ? "S" : ".").repeat((int) Math.max(0, until - decided.length())));
    FrameSink judge =
        settings
            .detector()
            .judge(settings, settings.detector().framing(11025), decisions, Trace.NONE);
    contour.chars().forEach(c -> judge.accept(frameOf.apply(c), 0));
    judge.finish();
    return decided.toString();
  }

  private static String automaton(String method, String contour) {
    Map<String, String> changes =
        method.equals("lda") ? Map.of("a1", "1", "ldaThreshold", "0") : Map.of();
    return judge(
        settings(method, changes),
        contour,
        c -> {
          float[] frame = new float[1 + AutomatonDetector.CEPSTRA];
          frame[0] = c == '_' ? 40 : 60;
          frame[1] = c == 'v' ? 1 : -1;
          return frame;
        });
  }

  @Test
  void theAutomatonNeeds64MillisecondsOfSpeechAndBridgesLessThan240OfPause() {
    assertEquals(".........SSSS..", automaton("snr", "___vvv___vvvv__"));
    assertEquals("." + "S".repeat(22), automaton("snr", "_vvvv" + "_".repeat(14) + "vvvv"));
    assertEquals(
        ".SSSS" + ".".repeat(15) + "SSSS", automaton("snr", "_vvvv" + "_".repeat(15) + "vvvv"));
  }

  @Test
  void aShortBurstCountsTowardsThePause() {
    assertEquals(".SSSS" + ".".repeat(15) + "SSSS", automaton("snr", "_vvvv______vvv______vvvv"));
  }

  @Test
  void theLdaConditionGuardsOnlyTheStart() {
    String pause = "_".repeat(40);
    assertEquals(".".repeat(84), automaton("lda", pause + "nnnn" + pause));
    assertEquals(".".repeat(40) + "S".repeat(11), automaton("lda", pause + "nnnvnn_nnnn"));
  }

  @Test
  void energyNeedsTheUpperThresholdAndTakesInFricatives() {
    String lead = "_".repeat(40);
    String decided =
        judge(
            settings("energy", Map.of()),
            lead + "www" + lead + "f_ff_wVVw" + lead,
            c -> new float[] {c == 'V' ? 10_000 : c == 'w' ? 500 : 100, c == 'f' ? 50 : 10});
    assertEquals(".".repeat(83) + "S".repeat(9) + ".".repeat(40), decided);
  }

  @Test
  void jiaAndXuGoFromValleyToValley() {
    Settings settings =
        settings(
            "improved-entropy",
            Map.of(
                "v1", "0.2", "v2", "0.2", "n2", "2", "th1", "0.6", "th2", "0.25", "th3", "0.35",
                "v3", "0.15", "v4", "0.15"));
    String flat = "1".repeat(30);
    String decided =
        judge(
            settings,
            flat + "4554" + flat + "0257987378887320" + flat,
            c -> new float[] {(c - '0') / 10f, (c - '0') / 10f});
    assertEquals(".".repeat(64) + "S".repeat(16) + ".".repeat(30), decided);
  }

  @Test
  void wangAndChaiDropShortRunsAndJoinNearOnes() {
    String word = "v".repeat(10);
    String decided =
        judge(
            settings("subtraction-entropy", Map.of()),
            "__" + "v".repeat(9) + "__" + word + "_".repeat(7) + word + "_".repeat(8) + word,
            c -> new float[] {1, c == 'v' ? 2 : 4});
    assertEquals(".".repeat(13) + "S".repeat(27) + ".".repeat(8) + "S".repeat(10), decided);
  }

  @Test
  void theFlooredFormMeasuresFromTheEntropyOfTheQuietFrames() {
    String frames = "_".repeat(20) + "w".repeat(10) + "_".repeat(10) + "v".repeat(10);
    IntFunction<float[]> frameOf =
        c -> c == '_' ? new float[] {1, 4} : new float[] {9, c == 'w' ? 3.7f : 1};
    assertEquals(
        ".".repeat(40) + "S".repeat(10),
        judge(settings("subtraction-entropy", Map.of()), frames, frameOf));
    assertEquals(
        frames.replace('_', '.').replaceAll("[vw]", "S"),
        judge(
            settings("subtraction-entropy", Map.of("form", "floored", "drop", "0.2")),
            frames,
            frameOf));
    assertEquals(
        ".".repeat(40) + "S".repeat(10),
        judge(
            settings("subtraction-entropy", Map.of("form", "floored", "depthShare", "0.5")),
            frames,
            frameOf));
  }

  @Test
  void theFloorFlattensWhatSubtractionLeavesOfNoise() {
    Framing framing = Detectors.named("subtraction-entropy").framing(8000);
    float[] entropies = new float[2];
    for (int form = 0; form < 2; form++) {
      SubtractedEntropy entropy =
          new SubtractedEntropy(
              settings("subtraction-entropy", Map.of()).with("form", form), framing);
      float[] power = new float[framing.bins()];
      Arrays.fill(power, 1000);
      for (int t = 0; t < 20; t++) {
        entropy.apply(power);
      }
      power[30] = 2500;
      entropies[form] = entropy.apply(power)[1];
    }
    assertTrue(entropies[0] < 3.5, "printed: " + entropies[0]);
    // The bins from 250 to 4000 Hz.
    assertEquals(Math.log(121), entropies[1], 0.01);
  }

  @Test
  void theFlooredFormIsDeafToABangInColouredNoiseButHearsAPeak() {
    Framing framing = Detectors.named("subtraction-entropy").framing(8000);
    SubtractedEntropy entropy =
        new SubtractedEntropy(settings("subtraction-entropy", Map.of("form", "floored")), framing);
    float[] power = new float[framing.bins()];
    for (int t = 0; t < 23; t++) {
      for (int bin = 1; bin < power.length; bin++) {
        power[bin] = (t < 20 ? 1e6f : 1e8f) / (bin * bin);
      }
      assertEquals(Math.log(121), entropy.apply(power)[1], 0.01);
    }
    power[100] *= 300;
    assertTrue(entropy.apply(power)[1] < 4.4);
  }

  @Test
  void theFlooredFormKeepsAShorterRun() {
    String frames = "_".repeat(20) + "vvvv" + "_".repeat(20) + "vvvvv";
    assertEquals(
        ".".repeat(44) + "SSSSS",
        judge(
            settings("subtraction-entropy", Map.of("form", "floored", "shortestShare", "0.5")),
            frames,
            c -> c == '_' ? new float[] {1, 4} : new float[] {9, 1}));
  }

  @Test
  void saeNganAndBuabthongRemoveRunsFarBelowThePeak() {
    IntFunction<float[]> frameOf =
        c -> {
          float[] frame = new float[17];
          frame[0] = c == 'V' ? 100 : c == 'w' ? 1 : 0.01f;
          frame[1] = 50;
          frame[2] = c == '_' || c == 'V' ? 0 : 200;
          frame[3] = c == 'V' ? 10 : 0;
          return frame;
        };
    assertEquals(
        ".......SSS...",
        judge(settings("speech-level", Map.of("criterion", "e")), "___ww__wVw___", frameOf));
    assertEquals(
        "...SS..SSS...", judge(settings("speech-level", Map.of()), "___ww__wVw___", frameOf));
  }

  @Test
  void theNegativeEntropyIsEquationsFourAndFive() {
    Random random = new Random(3);
    float[] power = new float[129];
    for (int bin = 0; bin < power.length; bin++) {
      power[bin] = (float) Math.exp(15 + 2 * random.nextGaussian());
    }
    for (double k : new double[] {0, 1e7, 1e9}) {
      double[] band = new double[113];
      Arrays.setAll(band, i -> power[8 + i] + k);
      double total = Arrays.stream(band).sum();
      double expected =
          Arrays.stream(band).map(y -> y / total * Math.log(y / total)).sum() + Math.log(113);
      assertEquals(expected, NegativeEntropy.of(power, k), 1e-5);
    }
  }

  @Test
  void theWaveformDeltaIsARegressionOverBlocks() {
    List<Float> out = new ArrayList<>();
    Meter sink =
        Meter.of(
            (samples, offset, length) -> {
              for (int i = 0; i < length; i++) {
                out.add(samples[offset + i]);
              }
            },
            () -> {});
    float[] impulse = new float[1000];
    impulse[500] = 32768;
    Meter delta = new WaveformDelta(8000, true, sink);
    delta.accept(impulse, 0, impulse.length);
    delta.finish();
    assertEquals(1000, out.size());
    assertEquals(
        List.of(0.5f, 0.25f, 1f, -0.25f, -0.5f),
        List.of(180, 340, 500, 660, 820).stream().map(out::get).toList());
    assertEquals(-0.95, out.get(501), 1e-6);
  }

  @Test
  void theNoiseComesFromAbove10KilohertzOnlyIfThereIsSomethingThere() {
    Framing framing = Detectors.named("subtraction-entropy").framing(44100);
    float[] power = new float[framing.bins()];
    Arrays.fill(power, 1000);
    power[30] = 100_000;
    Settings auto = settings("subtraction-entropy", Map.of());
    float inBand =
        new SubtractedEntropy(auto.parse(Map.of("noiseEstimate", "in-band")), framing)
            .apply(power)[1];
    Arrays.fill(power, 200, power.length, 1100);
    assertTrue(new SubtractedEntropy(auto, framing).apply(power)[1] < inBand / 10);
    Arrays.fill(power, 200, power.length, 1);
    assertEquals(inBand, new SubtractedEntropy(auto, framing).apply(power)[1]);
  }
}
