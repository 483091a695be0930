package org.multistream.network;

/** A dense layer. The weights have a row for each output, as in DL4J's memory and in PyTorch. */
public record Layer(float[] weights, float[] biases) {
  /** Checks that the weights make whole rows and that every value is finite. */
  public Layer {
    if (biases.length == 0 || weights.length == 0 || weights.length % biases.length != 0) {
      throw new IllegalArgumentException(
          weights.length + " weights do not make " + biases.length + " rows");
    }
    requireFinite(weights);
    requireFinite(biases);
  }

  private static void requireFinite(float[] values) {
    for (float value : values) {
      if (!(Math.abs(value) <= Float.MAX_VALUE)) {
        throw new IllegalArgumentException("a weight is " + value);
      }
    }
  }

  public int inputs() {
    return weights.length / biases.length;
  }

  public int outputs() {
    return biases.length;
  }
}
