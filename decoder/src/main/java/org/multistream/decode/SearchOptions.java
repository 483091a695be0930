package org.multistream.decode;

/**
 * Everything that steers a search. Tuning and recognition both start from {@link #of}.
 *
 * @param languageWeight what multiplies the log probabilities of the grammar or language model
 * @param wordPenalty what each word costs, in nats
 * @param beam how far a path may fall behind the best of its frame, in nats
 * @param crowdedBeam what the beam shrinks to, at the least, to keep few phones active
 * @param maxActive about how many phones may be active in a frame
 * @param latticeBeam how far a path of the lattice may fall behind the best, in nats
 */
public record SearchOptions(
    double languageWeight,
    double wordPenalty,
    double beam,
    double crowdedBeam,
    int maxActive,
    double latticeBeam) {
  /** About how many active phones are few. */
  static final int FEW_ACTIVE = 100;

  /**
   * A path that has lost its way in a grammar cannot get back as it can in a language model. So
   * while few paths compete, they are followed far behind.
   */
  private static final double GRAMMAR_BEAM_PER_WEIGHT = 40;

  private static final double CROWDED_GRAMMAR_BEAM_PER_WEIGHT = 18;

  /**
   * The best language weight grows with the scale of a model's scores, so it is the beams' unit.
   */
  private static final double BEAM_PER_WEIGHT = 12.5;

  private static final double LATTICE_BEAM_PER_WEIGHT = 8;
  private static final double LEAST_UNIT = 1.25;
  private static final int MAX_ACTIVE = 1500;

  /** Checks the ranges. */
  public SearchOptions {
    if (!(languageWeight >= 0 && Double.isFinite(languageWeight + wordPenalty))) {
      throw new IllegalArgumentException(
          "a language weight of "
              + languageWeight
              + " or a word penalty of "
              + wordPenalty
              + " is out of range");
    }
    if (!(beam > 0 && crowdedBeam > 0 && latticeBeam >= 0 && maxActive > 0)) {
      throw new IllegalArgumentException(
          "the beams must be positive, but are " + beam + ", " + maxActive + " and " + latticeBeam);
    }
  }

  /** Returns these weights with the beams that suit them and the kind of task. */
  public static SearchOptions of(
      WordAutomaton language, double languageWeight, double wordPenalty) {
    double unit = Math.max(LEAST_UNIT, languageWeight);
    boolean grammar = language.isGrammar();
    double penalty = Math.max(0, wordPenalty);
    return new SearchOptions(
        languageWeight,
        wordPenalty,
        (grammar ? GRAMMAR_BEAM_PER_WEIGHT : BEAM_PER_WEIGHT) * unit + penalty,
        (grammar ? CROWDED_GRAMMAR_BEAM_PER_WEIGHT : BEAM_PER_WEIGHT) * unit + penalty,
        MAX_ACTIVE,
        LATTICE_BEAM_PER_WEIGHT * unit);
  }

  /** Returns these options with a beam that only the limit on phones narrows. */
  public SearchOptions withBeam(double fixed) {
    return new SearchOptions(languageWeight, wordPenalty, fixed, fixed, maxActive, latticeBeam);
  }

  /** Returns these options with another limit on phones. */
  public SearchOptions withMaxActive(int most) {
    return new SearchOptions(languageWeight, wordPenalty, beam, crowdedBeam, most, latticeBeam);
  }

  /** Returns the factor that makes the score of a path a log probability, up to a constant. */
  public double posteriorScale() {
    return 1 / Math.max(LEAST_UNIT, languageWeight);
  }
}
