package org.multistream.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.multistream.decode.Hypothesis;
import org.multistream.decode.WordAutomaton;
import org.multistream.io.Internal;
import org.multistream.lattice.WordPosteriors;

/**
 * What speaks for or against a path, as the inputs of {@link Calibration}.
 *
 * <ul>
 *   <li>The <i>deficit</i> is how much better the best string of any phones fits the same frames.
 *       That string pays for each phone, so right words have a deficit below zero.
 *   <li>The <i>fit</i> is the path's own acoustic score, which noise lowers.
 *   <li>The <i>odds</i> are the log odds of a word against its rivals in the lattice.
 *   <li>In a <i>loop</i> of a grammar a word is wrong more often, as any number of them may stand
 *       there.
 * </ul>
 *
 * <p>Deficit and fit are for 30 ms of the words, and are divided by the language weight.
 *
 * @param words for each word, the values that {@link #WORD_INPUTS} names
 * @param sentence the values that {@link #SENTENCE_INPUTS} names
 */
@Internal
public record Evidence(List<double[]> words, double[] sentence) {
  /** The names of a word's inputs. */
  public static final List<String> WORD_INPUTS =
      List.of(
          "bias",
          "odds",
          "neighbours",
          "fit",
          "length",
          "loop",
          "odds-in-loop",
          "fit-in-loop",
          "length-in-loop",
          "sentence-deficit");

  /** The names of a sentence's inputs. */
  public static final List<String> SENTENCE_INPUTS =
      List.of("bias", "deficit", "pause-deficit", "worst", "fit", "fit-by-length", "least-odds");

  /** A lattice that holds no rival makes a word no surer than this. */
  private static final double LEAST_DOUBT = 1e-3;

  private static final double UNIT_SECONDS = 0.03;

  /** The worst deficit of one word or pause counts less and less beyond this. */
  private static final double LARGE_DEFICIT = 4;

  /** A sentence gains no more by being longer than this, which the fitting rarely sees. */
  private static final double LONG_UNITS = 300;

  /** Takes the free path's score before each frame and after the last, and the frames' length. */
  static Evidence of(Hypothesis found, double[] free, double frameSeconds, WordAutomaton language) {
    List<Integer> nodes = found.lattice().bestPath();
    double scale = found.lattice().posteriorScale();
    double[] posteriors = WordPosteriors.of(found.lattice());
    List<double[]> words = new ArrayList<>();
    double deficit = 0;
    double pauseDeficit = 0;
    double worst = Double.NEGATIVE_INFINITY;
    double fit = 0;
    double spoken = 0;
    double leastOdds = odds(1);
    for (Hypothesis.Span span : found.path()) {
      double own = scale * (free[span.end()] - free[span.start()] - span.acoustic());
      worst = Math.max(worst, own);
      if (span.isPause()) {
        pauseDeficit += own;
        continue;
      }
      int w = words.size();
      double length = Math.max(1, span.end() - span.start()) * frameSeconds / UNIT_SECONDS;
      double loop = loopsAt(language, found.lattice().nodes().get(nodes.get(w)).state()) ? 1 : 0;
      double before = posteriors[Math.max(0, w - 1)];
      double after = posteriors[Math.min(posteriors.length - 1, w + 1)];
      words.add(
          new double[] {
            1,
            odds(posteriors[w]),
            (odds(before) + odds(after)) / 2,
            scale * span.acoustic() / length,
            Math.log(length),
            loop,
            loop * odds(posteriors[w]),
            loop * scale * span.acoustic() / length,
            loop * Math.log(length),
            0
          });
      deficit += own;
      fit += scale * span.acoustic();
      spoken += length;
      leastOdds = Math.min(leastOdds, odds(posteriors[w]));
    }
    if (words.isEmpty()) {
      return new Evidence(words, new double[SENTENCE_INPUTS.size()]);
    }
    for (double[] word : words) {
      word[word.length - 1] = (deficit + pauseDeficit) / spoken;
    }
    return new Evidence(
        words,
        new double[] {
          1,
          deficit / spoken,
          pauseDeficit / spoken,
          Math.signum(worst) * Math.log1p(Math.abs(worst) / LARGE_DEFICIT),
          fit / spoken,
          fit / spoken * Math.log(Math.min(spoken, LONG_UNITS)),
          leastOdds
        });
  }

  private static boolean loopsAt(WordAutomaton language, int state) {
    return language.isGrammar()
        && Arrays.stream(language.arcs(state).targets()).anyMatch(target -> target == state);
  }

  private static double odds(double posterior) {
    return Math.log((posterior + LEAST_DOUBT) / (1 - posterior + LEAST_DOUBT));
  }
}
