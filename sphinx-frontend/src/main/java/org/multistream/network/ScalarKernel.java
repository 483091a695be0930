package org.multistream.network;

/**
 * The kernel for JVMs without the Vector API. Its inner loop adds four inputs' weights to the whole
 * rows of sums of two frames, a shape that the JIT compiler vectorises by itself.
 */
final class ScalarKernel implements DenseKernel {
  private final boolean fused;
  private final float[] biases;

  /** A row for each input. */
  private final float[][] rows;

  ScalarKernel(Layer layer, boolean fused) {
    this.fused = fused;
    int inputs = layer.inputs();
    biases = layer.biases();
    rows = new float[inputs][biases.length];
    float[] weights = layer.weights();
    for (int input = 0; input < inputs; input++) {
      gather(weights, input, inputs, rows[input]);
    }
  }

  /** A method of its own is compiled after a few rows, and not only in the middle of a layer. */
  private static void gather(float[] weights, int first, int step, float[] row) {
    for (int output = 0; output < row.length; output++) {
      row[output] = weights[first + output * step];
    }
  }

  @Override
  public void apply(LayerInputs in, float[][] out) {
    for (int first = 0; first < in.frames(); first += ROW_GROUP) {
      int end = Math.min(DenseKernel.padded(in.frames(), 2), first + ROW_GROUP);
      for (int frame = first; frame < end; frame++) {
        System.arraycopy(biases, 0, out[frame], 0, biases.length);
      }
      for (int k = 0; k < in.count(first); k += INPUT_GROUP) {
        for (int frame = first; frame < end; frame += 2) {
          add(in.rows[frame], in.rows[frame + 1], in.kept(first), k, out[frame], out[frame + 1]);
        }
      }
    }
  }

  private void add(float[] in, float[] next, int[] inputs, int k, float[] sums, float[] nextSums) {
    float a = in[k];
    float b = in[k + 1];
    float c = in[k + 2];
    float d = in[k + 3];
    float e = next[k];
    float f = next[k + 1];
    float g = next[k + 2];
    float h = next[k + 3];
    float[] wa = rows[inputs[k]];
    float[] wb = rows[inputs[k + 1]];
    float[] wc = rows[inputs[k + 2]];
    float[] wd = rows[inputs[k + 3]];
    if (fused) {
      for (int i = 0; i < wa.length; i++) {
        float p = wa[i];
        float q = wb[i];
        float r = wc[i];
        float s = wd[i];
        sums[i] = Math.fma(d, s, Math.fma(c, r, Math.fma(b, q, Math.fma(a, p, sums[i]))));
        nextSums[i] = Math.fma(h, s, Math.fma(g, r, Math.fma(f, q, Math.fma(e, p, nextSums[i]))));
      }
    } else {
      for (int i = 0; i < wa.length; i++) {
        sums[i] = sums[i] + a * wa[i] + b * wb[i] + c * wc[i] + d * wd[i];
      }
      for (int i = 0; i < wa.length; i++) {
        nextSums[i] = nextSums[i] + e * wa[i] + f * wb[i] + g * wc[i] + h * wd[i];
      }
    }
  }
}
