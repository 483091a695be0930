package org.multistream.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The forward pass in plain Java, a block of frames at a time so that weights are read once. */
final class JavaScorer implements NetworkScorer {
  /** Enough frames to hide the cost of fetching the weights, few enough to stay in the cache. */
  private static final int BLOCK = 192;

  private final Network network;
  private final List<DenseKernel> kernels;

  /** Rows by their place and width, which scorers that take turns may share to spare the cache. */
  private final Map<List<Integer>, LayerInputs> scratch;

  /** The inputs, then each layer's outputs. */
  private final List<LayerInputs> values = new ArrayList<>();

  private int capacity;

  JavaScorer(Network network, List<DenseKernel> kernels, Map<List<Integer>, LayerInputs> scratch) {
    this.network = network;
    this.kernels = kernels;
    this.scratch = scratch;
  }

  @Override
  public void score(float[] inputs, int frames, float[] logits) {
    int width = network.inputs();
    int outputs = network.outputs();
    reserve(Math.min(frames, BLOCK));
    float[][] first = values.get(0).rows;
    float[][] last = values.get(kernels.size()).rows;
    for (int done = 0; done < frames; done += BLOCK) {
      int count = Math.min(BLOCK, frames - done);
      for (int frame = 0; frame < count; frame++) {
        System.arraycopy(inputs, (done + frame) * width, first[frame], 0, width);
      }
      forward(count);
      for (int frame = 0; frame < count; frame++) {
        System.arraycopy(last[frame], 0, logits, (done + frame) * outputs, outputs);
      }
    }
  }

  private void forward(int frames) {
    for (int l = 0; l < kernels.size(); l++) {
      float[][] out = values.get(l + 1).rows;
      values.get(l).pack(frames);
      kernels.get(l).apply(values.get(l), out);
      for (int frame = 0; l + 1 < kernels.size() && frame < frames; frame++) {
        network.activation().apply(out[frame], network.layers().get(l).outputs());
      }
    }
  }

  private void reserve(int frames) {
    if (capacity < frames || values.isEmpty()) {
      capacity = frames;
      values.clear();
      take(frames, network.inputs(), false);
      network
          .layers()
          .forEach(layer -> take(frames, layer.outputs(), network.activation() == Activation.RELU));
    }
  }

  private void take(int frames, int width, boolean sparse) {
    values.add(
        scratch.compute(
            List.of(values.size(), width, sparse ? 1 : 0),
            (key, known) ->
                known != null && known.rows.length >= frames
                    ? known
                    : new LayerInputs(frames, width, sparse)));
  }
}
