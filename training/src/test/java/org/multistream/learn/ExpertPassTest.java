package org.multistream.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multistream.model.Expert;
import org.multistream.network.Network;
import org.multistream.network.TimeDelayNetwork;
import org.multistream.network.TimeDelayStream;
import org.multistream.plan.TimeDelayPlan;

class ExpertPassTest {
  private static final int INPUTS = 5;
  private static final int OUTPUTS = 4;
  private static final int[] LENGTHS = {9, 1, 4};
  private static final int FRAMES = Arrays.stream(LENGTHS).sum();

  private final SplittableRandom random = new SplittableRandom(3);
  private final Expert expert =
      TimeDelayTrainer.random(
          new TimeDelayPlan.Shape(List.of("plp"), 7, 6, 3, List.of(-3, -1, 0, 2)),
          INPUTS,
          new float[] {1, 0, -1, 0},
          random);
  private final float[][] inputs = rows(INPUTS);
  private final float[][] errors = rows(OUTPUTS);
  private final ExpertWeights weights = new ExpertWeights(expert, 1);
  private final ExpertPass pass = new ExpertPass(weights, FRAMES + 3);

  private float[][] rows(int width) {
    float[][] rows = new float[FRAMES][width];
    for (float[] row : rows) {
      for (int i = 0; i < width; i++) {
        row[i] = (float) random.nextGaussian();
      }
    }
    return rows;
  }

  private float[][] logits() {
    for (int t = 0; t < FRAMES; t++) {
      pass.setInputs(t, inputs[t]);
    }
    pass.forward(LENGTHS);
    float[][] logits = new float[FRAMES][OUTPUTS];
    for (int t = 0; t < FRAMES; t++) {
      pass.logits(t, logits[t]);
    }
    return logits;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9})
  void recognitionGivesTheSameOutputsInBlocksOfAnySize(int block) {
    TimeDelayStream stream = new TimeDelayStream(expert.timeDelay(), FRAMES, Network::newScorer);
    FloatBuffer states = FloatBuffer.allocate(FRAMES * 7);
    float[] results = new float[FRAMES * 7];
    int first = 0;
    for (int length : LENGTHS) {
      for (int t = 0; t < length; t += block) {
        float[][] some = Arrays.copyOfRange(inputs, first + t, first + Math.min(length, t + block));
        states.put(
            results, 0, 7 * stream.accept(TimeDelayNetwork.flat(some), some.length, results));
      }
      states.put(results, 0, 7 * stream.finish(new float[0], 0, results));
      first += length;
    }
    float[] streamed = new float[FRAMES * OUTPUTS];
    expert.network().newScorer().score(states.array(), FRAMES, streamed);

    assertThat(streamed).containsExactly(TimeDelayNetwork.flat(logits()), within(1e-4f));
  }

  @Test
  void everyGradientMatchesFiniteDifferences() {
    logits();
    for (int t = 0; t < FRAMES; t++) {
      pass.setErrors(t, errors[t]);
    }
    pass.backward(0);

    for (Weights some : weights.all) {
      float[] found = new float[some.values.length];
      some.gradients[0].get(0, 0, found);
      double difference = 0;
      double size = 0;
      for (int i = 0; i < found.length; i++) {
        double expected = (lossWith(some, i, 1e-3f) - lossWith(some, i, -1e-3f)) / 2e-3;
        difference += Math.abs(found[i] - expected);
        size += Math.abs(expected);
      }
      assertThat(difference).as("array %d", weights.all.indexOf(some)).isLessThan(0.02 * size);
    }
  }

  private double lossWith(Weights some, int index, float change) {
    float before = some.values[index];
    some.values[index] += change;
    some.matrix.put(0, 0, some.values);
    float[] logits = TimeDelayNetwork.flat(logits());
    some.values[index] = before;
    some.matrix.put(0, 0, some.values);
    float[] slopes = TimeDelayNetwork.flat(errors);
    return IntStream.range(0, logits.length).mapToDouble(i -> (double) logits[i] * slopes[i]).sum();
  }
}
