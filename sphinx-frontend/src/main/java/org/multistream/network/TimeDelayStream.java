package org.multistream.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.multistream.io.Internal;

/**
 * Runs a {@link TimeDelayNetwork} over one utterance after another. Each frame passes each layer
 * once, and how the frames are divided among calls has no effect. It belongs to one thread.
 */
@Internal
public final class TimeDelayStream {
  private final int width;
  private final int[] taps;
  private final int ahead;
  private final int behind;
  private final NetworkScorer input;
  private final List<Stage> stages = new ArrayList<>();
  private final float[] row;
  private final float[] narrow;
  private final float[] wide;
  private final float[] gated;

  /**
   * Makes a stream that gives up to {@code capacity} results a call: as many as it takes frames,
   * and at the end those of the look-ahead too.
   *
   * @param scorers what runs each linear layer
   */
  public TimeDelayStream(
      TimeDelayNetwork network, int capacity, Function<Network, NetworkScorer> scorers) {
    width = network.width();
    taps = network.taps();
    ahead = network.ahead();
    behind = network.behind();
    input = scorers.apply(network.input());
    network.blocks().forEach(block -> stages.add(new Stage(block, scorers)));
    int gates = stages.stream().mapToInt(stage -> stage.gates).max().orElse(0);
    row = new float[width];
    narrow = new float[capacity * width];
    wide = new float[capacity * 2 * gates];
    gated = new float[capacity * gates];
  }

  /** Takes rows of inputs, writes the results that are complete, and returns their number. */
  public int accept(float[] inputs, int frames, float[] results) {
    input.score(inputs, frames, results);
    return pass(results, frames, false);
  }

  /** Takes the last rows, if any, writes all results that are left, and starts afresh. */
  public int finish(float[] inputs, int frames, float[] results) {
    if (frames > 0) {
      input.score(inputs, frames, results);
    }
    int count = pass(results, frames, true);
    reset();
    return count;
  }

  /** Forgets the utterance. */
  public void reset() {
    for (Stage stage : stages) {
      stage.received = 0;
      stage.sent = 0;
    }
  }

  private int pass(float[] states, int frames, boolean last) {
    int count = frames;
    for (Stage stage : stages) {
      count = stage.pass(states, count, last);
    }
    normalize(states, count, states);
    return count;
  }

  private void normalize(float[] states, int frames, float[] out) {
    for (int t = 0; t < frames; t++) {
      System.arraycopy(states, t * width, row, 0, width);
      TimeDelayNetwork.normalize(row, row);
      System.arraycopy(row, 0, out, t * width, width);
    }
  }

  /** One block, with rings of the frames that it still needs. */
  private final class Stage {
    private final NetworkScorer expand;
    private final NetworkScorer project;
    private final float[][] filters;
    private final int gates;
    private final float[][] signals;
    private final float[][] openings;
    private final float[][] held;
    private final float[] sums;
    private final float[] silence;
    private long received;
    private long sent;

    Stage(TimeDelayNetwork.Block block, Function<Network, NetworkScorer> scorers) {
      expand = scorers.apply(block.expand());
      project = scorers.apply(block.project());
      filters = block.filters();
      gates = block.project().inputs();
      signals = new float[behind + ahead + 1][gates];
      openings = new float[ahead + 1][gates];
      held = new float[ahead + 1][width];
      sums = new float[gates];
      silence = new float[gates];
    }

    /** Replaces the states by those of the frames that are complete, and returns their number. */
    int pass(float[] states, int frames, boolean last) {
      if (frames > 0) {
        normalize(states, frames, narrow);
        expand.score(narrow, frames, wide);
      }
      int count = 0;
      for (int t = 0; t < frames; t++) {
        System.arraycopy(wide, 2 * t * gates, at(signals, received), 0, gates);
        System.arraycopy(wide, (2 * t + 1) * gates, at(openings, received), 0, gates);
        System.arraycopy(states, t * width, at(held, received), 0, width);
        if (++received > ahead) {
          gate(states, count++);
        }
      }
      while (last && sent < received) {
        gate(states, count++);
      }
      if (count > 0) {
        project.score(gated, count, narrow);
        add(narrow, states, count * width);
      }
      return count;
    }

    private void gate(float[] states, int to) {
      Arrays.fill(sums, 0);
      int k = 0;
      for (; k + 1 < taps.length; k += 2) {
        addProducts(filters[k], signal(k), filters[k + 1], signal(k + 1), sums);
      }
      if (k < taps.length) {
        TimeDelayNetwork.addProducts(filters[k], signal(k), sums);
      }
      open(at(openings, sent), sums);
      System.arraycopy(sums, 0, gated, to * gates, gates);
      System.arraycopy(at(held, sent), 0, states, to * width, width);
      sent++;
    }

    private float[] signal(int tap) {
      long frame = sent + taps[tap];
      return frame >= 0 && frame < received ? at(signals, frame) : silence;
    }
  }

  private static float[] at(float[][] ring, long frame) {
    return ring[(int) (frame % ring.length)];
  }

  private static void addProducts(float[] a, float[] b, float[] c, float[] d, float[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = sums[i] + a[i] * b[i] + c[i] * d[i];
    }
  }

  private static void open(float[] openings, float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= Math.max(openings[i], 0f);
    }
  }

  private static void add(float[] values, float[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += values[i];
    }
  }
}
