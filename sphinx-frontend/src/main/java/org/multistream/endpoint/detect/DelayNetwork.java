package org.multistream.endpoint.detect;

import java.util.HashMap;
import java.util.Map;
import org.multistream.network.Network;
import org.multistream.network.NetworkScorer;
import org.multistream.network.Safetensors;
import org.multistream.network.Tensor;
import org.multistream.network.TimeDelayNetwork;
import org.multistream.network.TimeDelayStream;
import org.multistream.spectrum.FrameSink;

/**
 * A time-delay network over {@link FineStructure} and {@link NeuralFeatures}. It takes a step for
 * every second frame, which halves its cost: a step reads three frames and answers for the first
 * two. The last one or two frames make no whole step, and get the answers of the frame before:
 * training never shows the network a padded step.
 *
 * @param output gives the log odds of each answer, for one frame and then the other
 */
public record DelayNetwork(TimeDelayNetwork layers, Network output) implements SpeechNetwork {
  /** The frames that a step answers for. */
  public static final int STRIDE = 2;

  /** The frames that a step reads. */
  public static final int SPAN = STRIDE + 1;

  /** The most steps that the layers may look ahead. */
  public static final int STEPS_AHEAD = (LOOKAHEAD - (SPAN - 1)) / STRIDE;

  /** The number of values in a frame of features. */
  public static final int FEATURES = NeuralFeatures.DIMENSION + FineStructure.DIMENSION;

  /** The number of values that a step reads. */
  public static final int INPUTS = SPAN * FEATURES;

  /** The number of values that a step writes. */
  public static final int OUTPUTS = STRIDE * ANSWERS;

  private static final int BLOCK = 32;

  /** Checks that the parts fit each other. */
  public DelayNetwork {
    if (layers.input().inputs() != INPUTS
        || layers.lookAhead() > STEPS_AHEAD
        || output.inputs() != layers.width()
        || output.outputs() != OUTPUTS) {
      throw new IllegalArgumentException("the network does not fit the endpointer");
    }
  }

  static DelayNetwork from(TimeDelayNetwork layers, Safetensors file) {
    return new DelayNetwork(layers, Network.from(file));
  }

  /** Returns a stage that takes audio at 8 kHz and sends {@code sink} the frames that it reads. */
  public static Meter features(FrameSink sink) {
    return Meter.spectra(NeuralFeatures.FRAMING, new NeuralFeatures(new FineStructure(), sink));
  }

  @Override
  public Meter meter(FrameSink sink) {
    Steps steps = new Steps(this, sink);
    return features(steps).followedBy(steps::flush);
  }

  @Override
  public byte[] bytes() {
    Safetensors last = output.toSafetensors();
    Map<String, Tensor> tensors = new HashMap<>(last.tensors());
    tensors.putAll(layers.tensors());
    return new Safetensors(tensors, last.metadata()).bytes(Safetensors.Precision.F16);
  }

  /** Takes steps in blocks, which is faster, and is flushed when the audio in hand is used up. */
  private static final class Steps implements FrameSink {
    private final TimeDelayStream stream;
    private final NetworkScorer output;
    private final FrameSink sink;
    private final float[] inputs = new float[BLOCK * INPUTS];
    private final float[] states;
    private final float[] odds = new float[BLOCK * OUTPUTS];
    private final float[] answers = new float[ANSWERS];
    private int held;
    private long received;
    private long sent;

    Steps(DelayNetwork network, FrameSink sink) {
      this.sink = sink;
      stream = new TimeDelayStream(network.layers, BLOCK, Network.scorersTakingTurns());
      output = network.output.newScorer();
      states = new float[BLOCK * network.layers.width()];
    }

    @Override
    public void accept(float[] frame, long firstSample) {
      int place = (int) (received % STRIDE);
      if (place == 0 && received > 0) {
        System.arraycopy(frame, 0, inputs, held * INPUTS + STRIDE * FEATURES, FEATURES);
        if (++held == BLOCK) {
          flush();
        }
      }
      System.arraycopy(frame, 0, inputs, held * INPUTS + place * FEATURES, FEATURES);
      received++;
    }

    @Override
    public void finish() {
      flush();
      send(stream.finish(inputs, 0, states));
      while (sent < received) {
        sink.accept(answers, NeuralFeatures.FRAMING.firstSample(sent++));
      }
      sink.finish();
    }

    void flush() {
      int count = held;
      held = 0;
      if (count > 0) {
        send(stream.accept(inputs, count, states));
      }
      if (count > 0 && count < BLOCK) {
        System.arraycopy(inputs, count * INPUTS, inputs, 0, INPUTS);
      }
    }

    private void send(int steps) {
      if (steps > 0) {
        output.score(states, steps, odds);
      }
      for (int frame = 0; frame < steps * STRIDE; frame++) {
        for (int k = 0; k < ANSWERS; k++) {
          answers[k] = (float) (1 / (1 + StrictMath.exp(-odds[frame * ANSWERS + k])));
        }
        sink.accept(answers, NeuralFeatures.FRAMING.firstSample(sent++));
      }
    }
  }
}
