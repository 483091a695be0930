package org.multistream.experts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.multistream.combine.Combiner;
import org.multistream.dl4j.Dl4jNetworks;
import org.multistream.features.ContextWindow;
import org.multistream.io.InputException;
import org.multistream.model.Expert;
import org.multistream.model.ExpertInputs;
import org.multistream.model.InputNormalizer;
import org.multistream.model.Model;
import org.multistream.network.Network;
import org.multistream.network.NetworkScorer;
import org.multistream.spectrum.FrameSink;

/**
 * Features in, combined expert outputs out. Frames are scored in blocks, for speed, so they leave
 * up to a block later than they came; {@link #finish} releases the rest. It belongs to one thread.
 */
public final class ExpertStage implements FrameSink {
  /** Enough audio to hide the cost of fetching the weights. */
  private static final double BLOCK_SECONDS = 3.84;

  private static final double LIVE_BLOCK_SECONDS = 0.12;

  /** Takes each frame's result, which lasts only for the call. */
  public interface Listener {
    void accept(Combiner frame, long firstSample);

    /** Follows the last frame of an utterance. */
    default void finish() {}
  }

  private final Listener listener;
  private final InputNormalizer normalizer;
  private final float[] normalized;
  private final ContextWindow window;
  private final Experts experts;

  /** Scores every frame. */
  public ExpertStage(Model model, ExpertOptions options, Listener listener) {
    this(model, options, 1, listener);
  }

  /**
   * Scores every {@code step}-th frame, and interpolates the experts' outputs for the others.
   * Time-delay experts have a lower frame rate of their own, and ignore the step.
   */
  public ExpertStage(Model model, ExpertOptions options, int step, Listener listener) {
    this(model, options, step, BLOCK_SECONDS, listener);
  }

  private ExpertStage(
      Model model, ExpertOptions options, int step, double blockSeconds, Listener listener) {
    this.listener = listener;
    List<Expert> chosen = model.experts(options.stream());
    ExpertInputs inputs = model.inputs();
    Combiner combiner =
        new Combiner(options.rule(), chosen.size(), chosen.get(0).network().outputs());
    int block = Math.max(1, model.outputFraming().framesIn(blockSeconds));
    Function<Network, NetworkScorer> scorers =
        options.dl4j() ? ExpertStage::dl4jScorer : Network.scorersTakingTurns();
    experts =
        inputs.causal() == null
            ? new FrameExperts(
                inputs, chosen, scorers, block, step, new FrameFiller(combiner, step, listener))
            : new TimeDelayExperts(
                inputs, chosen, scorers, block, new FrameFiller(combiner, 1, listener));
    normalizer = new InputNormalizer(inputs);
    normalized = new float[inputs.means().length];
    window = new ContextWindow(inputs.context(), normalized.length, experts::accept);
  }

  /**
   * Returns a stage for live audio: slower, with the same numbers, and with blocks of 120 ms and
   * little memory.
   */
  public static ExpertStage live(Model model, ExpertOptions options, Listener listener) {
    return live(model, options, LIVE_BLOCK_SECONDS, listener);
  }

  /** The same with blocks of another length. */
  public static ExpertStage live(
      Model model, ExpertOptions options, double blockSeconds, Listener listener) {
    return new ExpertStage(model, options, 1, blockSeconds, listener);
  }

  /** Returns a function from one utterance's features to a copy of {@code part} of each frame. */
  public static UnaryOperator<float[][]> whole(
      Model model, ExpertOptions options, Function<Combiner, float[]> part) {
    List<float[]> rows = new ArrayList<>();
    ExpertStage stage =
        new ExpertStage(model, options, (frame, at) -> rows.add(part.apply(frame).clone()));
    return features -> {
      rows.clear();
      for (int t = 0; t < features.length; t++) {
        stage.accept(features[t], t);
      }
      stage.finish();
      return rows.toArray(new float[0][]);
    };
  }

  @Override
  public void accept(float[] values, long firstSample) {
    normalizer.apply(values, normalized);
    window.accept(normalized, firstSample);
  }

  @Override
  public void finish() {
    window.finish();
    experts.finish();
    normalizer.reset();
    listener.finish();
  }

  /** Forgets an unfinished utterance. */
  public void reset() {
    window.reset();
    experts.reset();
    normalizer.reset();
  }

  private static NetworkScorer dl4jScorer(Network network) {
    try {
      return Dl4jNetworks.newScorer(network);
    } catch (LinkageError e) {
      throw new InputException(
          "The dl4j scorer cannot start: "
              + e
              + ". Add deeplearning4j-nn and nd4j-native for this"
              + " platform to the class path, or use the java scorer.",
          e);
    }
  }
}
