package org.multistream.features;

import java.util.Arrays;
import org.multistream.spectrum.FrameSink;

/**
 * Appends to each frame the time derivative of its last values, by HTK's regression d(t) = Σ k (c(t
 * + k) − c(t − k)) / (2 Σ k²). Two of these in a row give deltas and accelerations.
 */
final class Deltas implements FrameSink {
  private final int window;
  private final int from;
  private final float scale;
  private final FrameSink sink;
  private final FrameHistory history;
  private final float[] sums;
  private final float[] extended;

  /** Differentiates the last {@code count} of a frame's {@code dimension} values. */
  Deltas(int dimension, int count, int window, FrameSink sink) {
    this.window = window;
    this.sink = sink;
    from = dimension - count;
    scale = 3f / (float) (window * (window + 1) * (2 * window + 1));
    history = new FrameHistory(window, window, dimension);
    sums = new float[dimension];
    extended = new float[dimension + count];
  }

  @Override
  public void accept(float[] values, long firstSample) {
    if (history.add(values, firstSample)) {
      emit();
    }
  }

  @Override
  public void finish() {
    while (history.advance()) {
      emit();
    }
    reset();
    sink.finish();
  }

  void reset() {
    history.clear();
  }

  private void emit() {
    Arrays.fill(sums, from, sums.length, 0);
    for (int k = 1; k <= window; k++) {
      add(scale * (float) k, history.frame(k), history.frame(-k));
    }
    System.arraycopy(history.frame(0), 0, extended, 0, sums.length);
    System.arraycopy(sums, from, extended, sums.length, sums.length - from);
    sink.accept(extended, history.firstSample());
  }

  private void add(float weight, float[] later, float[] earlier) {
    for (int i = from; i < sums.length; i++) {
      sums[i] += weight * (later[i] - earlier[i]);
    }
  }
}
