package org.multistream.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.multistream.testing.Needs;

class KernelsTest {
  private final Random random = new Random(1);

  @Test
  void vectorAndScalarKernelsGiveTheSameNumbersAtManySizes() {
    if (!Kernels.hasVectors()) {
      throw Needs.missing("the JVM has no Vector API, or the processor no fused multiply-add");
    }
    Function<Layer, DenseKernel> vector = Kernels.vector().orElseThrow();
    for (int inputs : new int[] {1, 3, 4, 5, 33, 111}) {
      for (int outputs : new int[] {1, 7, 8, 15, 16, 17, 31, 32, 33, 100}) {
        Network network = network(Activation.RELU, inputs, outputs, 3);
        for (int frames : new int[] {1, 4, 7, 8, 9, 65}) {
          float[] in = values(frames * inputs);
          assertThat(score(network, vector, in))
              .as("%d inputs, %d outputs, %d frames", inputs, outputs, frames)
              .isEqualTo(score(network, layer -> new ScalarKernel(layer, true), in));
        }
      }
    }
  }

  @Test
  void theVectorKernelTakesOverHoweverSlowTheProcessor() throws InterruptedException {
    if (!Kernels.hasVectors()) {
      throw Needs.missing("the JVM has no Vector API, or the processor no fused multiply-add");
    }
    WarmingKernel.startWarmUp();
    for (int wait = 0; wait < 600 && !WarmingKernel.isWarm(); wait++) {
      Thread.sleep(100);
    }
    assertThat(WarmingKernel.isWarm()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"RELU, true", "RELU, false", "SIGMOID, true"})
  void scalarKernelsAgreeWithDoublePrecision(Activation activation, boolean fused) {
    Network network = network(activation, 37, 45, 19, 6);
    float[] in = values(37);
    double[] row = new double[37];
    Arrays.setAll(row, i -> in[i]);
    double[] sums = row;
    for (Layer layer : network.layers()) {
      sums = new double[layer.outputs()];
      for (int o = 0; o < sums.length; o++) {
        sums[o] = layer.biases()[o];
        for (int i = 0; i < row.length; i++) {
          sums[o] += layer.weights()[o * row.length + i] * row[i];
        }
      }
      row =
          Arrays.stream(sums)
              .map(x -> activation == Activation.RELU ? Math.max(x, 0) : 1 / (1 + Math.exp(-x)))
              .toArray();
    }
    float[] logits = score(network, layer -> new ScalarKernel(layer, fused), in);
    for (int o = 0; o < 6; o++) {
      assertThat((double) logits[o]).isCloseTo(sums[o], within(1e-5));
    }
  }

  @ParameterizedTest
  @EnumSource
  void howFramesAreCutIntoBlocksChangesNothing(Activation activation) {
    Network network = network(activation, 21, 50, 9);
    float[] in = values(200 * 21);
    float[] whole = new float[200 * 9];
    network.newScorer().score(in, 200, whole);
    NetworkScorer scorer = network.newScorer();
    int at = 0;
    for (int frames : new int[] {1, 0, 9, 70, 3, 117}) {
      float[] part = new float[frames * 9];
      scorer.score(Arrays.copyOfRange(in, at * 21, (at + frames) * 21), frames, part);
      assertThat(part).isEqualTo(Arrays.copyOfRange(whole, at * 9, (at + frames) * 9));
      at += frames;
    }
  }

  @Test
  void softmaxGivesProbabilitiesAndTheirEntropy() {
    float[] p = new float[4];
    float ln2 = (float) Math.log(2);
    double bits = Softmax.apply(new float[] {99, 500 + ln2, 500, 500, -1e30f}, 1, p);
    assertThat(p).containsExactly(new float[] {0.5f, 0.25f, 0.25f, 0}, within(1e-5f));
    assertThat(bits).isCloseTo(1.5, within(1e-4));
  }

  @Test
  void theEntropyAloneIsThatOfTheSoftmax() {
    for (float spread : new float[] {0, 1, 10, 30, 100, 1e4f}) {
      float[] logits = values(503);
      for (int i = 0; i < logits.length; i++) {
        logits[i] *= spread;
      }
      assertThat(Softmax.entropy(logits, 3, new float[500], new float[500]))
          .isCloseTo(Softmax.apply(logits, 3, new float[500]), within(1e-4));
    }
  }

  private static float[] score(Network network, Function<Layer, DenseKernel> kernel, float[] in) {
    int frames = in.length / network.inputs();
    float[] logits = new float[frames * network.outputs()];
    List<DenseKernel> kernels = network.layers().stream().map(kernel).toList();
    new JavaScorer(network, kernels, new HashMap<>()).score(in, frames, logits);
    return logits;
  }

  private Network network(Activation activation, int... sizes) {
    Layer[] layers = new Layer[sizes.length - 1];
    Arrays.setAll(layers, l -> new Layer(values(sizes[l] * sizes[l + 1]), values(sizes[l + 1])));
    return new Network(List.of(layers), activation);
  }

  private float[] values(int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat() - 0.5f;
    }
    return values;
  }
}
