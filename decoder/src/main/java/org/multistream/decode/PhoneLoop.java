package org.multistream.decode;

import java.util.Arrays;
import java.util.List;
import org.multistream.hmm.State;
import org.multistream.hmm.Topology;
import org.multistream.spectrum.Reductions;

/**
 * The best path through any string of phones, which a path of words is measured against. Each state
 * takes its best output in any context.
 */
public final class PhoneLoop {
  private final Hmm[] phones;
  private final int[][][] outputs;
  private final double[][] scores;
  private final double penalty;
  private double entering;

  /** Starts at the first frame. Each phone after the first costs {@code penalty} nats. */
  public PhoneLoop(Topology topology, double penalty) {
    this.penalty = penalty;
    phones = new Hmm[topology.phones().size()];
    outputs = new int[phones.length][][];
    scores = new double[phones.length][];
    for (int p = 0; p < phones.length; p++) {
      List<State> states = topology.phones().get(p).states();
      phones[p] = new Hmm(p, p, states, new int[states.size()], new int[0]);
      outputs[p] =
          states.stream().map(state -> state.tree().leaves().toArray()).toArray(int[][]::new);
      scores[p] = new double[states.size()];
    }
    reset();
  }

  /** Forgets the frames so far. */
  public void reset() {
    entering = 0;
    for (double[] states : scores) {
      Arrays.fill(states, Double.NEGATIVE_INFINITY);
    }
  }

  /** Takes a frame's log likelihoods, and returns the score of the best path up to its end. */
  public double accept(float[] frame) {
    double best = Double.NEGATIVE_INFINITY;
    double leaving = Double.NEGATIVE_INFINITY;
    for (int p = 0; p < phones.length; p++) {
      Hmm hmm = phones[p];
      double[] states = scores[p];
      for (int s = states.length - 1; s >= 0; s--) {
        float sound = Reductions.largest(frame, outputs[p][s]);
        double come = s == 0 ? entering : states[s - 1] + hmm.advance[s - 1];
        states[s] = Math.max(come, states[s] + hmm.stay[s]) + sound;
        best = Math.max(best, states[s]);
        leaving = Math.max(leaving, states[s] + hmm.leave[s]);
      }
    }
    entering = leaving - penalty;
    return best;
  }
}
