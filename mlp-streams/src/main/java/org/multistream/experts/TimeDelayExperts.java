package org.multistream.experts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.multistream.model.Expert;
import org.multistream.model.ExpertInputs;
import org.multistream.network.Network;
import org.multistream.network.NetworkScorer;
import org.multistream.network.TimeDelayNetwork;
import org.multistream.network.TimeDelayStream;

/** Experts with time-delay layers. All look equally far ahead, so their frames leave together. */
final class TimeDelayExperts implements Experts {
  private record Running(
      InputBlock block, TimeDelayStream stream, float[] results, NetworkScorer scorer) {}

  private final List<Running> running = new ArrayList<>();
  private final FrameFiller filler;
  private final int blockFrames;
  private final int stride;
  private final float[][] logits;

  /** The positions of the frames that have come and not left, oldest first. */
  private final long[] positions;

  private int inside;
  private int waiting;
  private int skip;

  TimeDelayExperts(
      ExpertInputs inputs,
      List<Expert> experts,
      Function<Network, NetworkScorer> newScorer,
      int blockFrames,
      FrameFiller filler) {
    this.blockFrames = blockFrames;
    this.filler = filler;
    stride = inputs.stride();
    int capacity = blockFrames + experts.get(0).lookAhead();
    for (Expert expert : experts) {
      TimeDelayNetwork layers = requireNonNull(expert.timeDelay());
      running.add(
          new Running(
              new InputBlock(inputs, expert, blockFrames),
              new TimeDelayStream(layers, capacity, newScorer),
              new float[capacity * layers.width()],
              newScorer.apply(expert.network())));
    }
    logits = new float[experts.size()][capacity * experts.get(0).network().outputs()];
    positions = new long[capacity];
  }

  @Override
  public void accept(float[] context, long firstSample) {
    if (skip-- > 0) {
      return;
    }
    skip = stride - 1;
    for (Running expert : running) {
      expert.block.set(waiting, context);
    }
    positions[inside++] = firstSample;
    if (++waiting == blockFrames) {
      score(false);
    }
  }

  @Override
  public void finish() {

    score(true);
    reset();
  }

  @Override
  public void reset() {
    running.forEach(expert -> expert.stream.reset());
    inside = 0;
    waiting = 0;
    skip = 0;
  }

  private void score(boolean last) {
    int complete = 0;
    for (int e = 0; e < logits.length; e++) {
      Running expert = running.get(e);
      complete =
          last
              ? expert.stream.finish(expert.block.values, waiting, expert.results)
              : expert.stream.accept(expert.block.values, waiting, expert.results);
      if (complete > 0) {
        expert.scorer.score(expert.results, complete, logits[e]);
      }
    }
    waiting = 0;
    for (int row = 0; row < complete; row++) {
      filler.upTo(logits, row, positions, row, row + 1);
    }
    inside -= complete;
    System.arraycopy(positions, complete, positions, 0, inside);
  }
}
