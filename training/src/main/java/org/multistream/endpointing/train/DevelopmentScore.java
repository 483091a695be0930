package org.multistream.endpointing.train;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multistream.endpoint.EndpointOptions;
import org.multistream.endpointing.evaluate.BoundaryScore;
import org.multistream.endpointing.scenes.DevelopmentSets.Kind;
import org.multistream.endpointing.scenes.DevelopmentSets.SceneSet;

/**
 * How some settings do on the development scenes.
 *
 * @param scores those of each set's scenes
 */
record DevelopmentScore(List<SceneSet> sets, List<List<BoundaryScore>> scores) {
  /** A decoder can reject noise, but speech that it is never given is lost for good. */
  private static final double MISS_WEIGHT = 2;

  /**
   * The cost of one per cent of the sounds or the music giving a segment, or of babble being
   * speech. With 0.2, more than a twentieth of the animals and machines give one.
   */
  private static final double FALSE_WEIGHT = 0.3;

  private static final double INSERTION_WEIGHT = 0.2;

  private static final int LOUD_DB = 10;

  /** Returns what the settings of that method are fitted to make least. */
  double cost(String method) {
    return method.equals("subtraction-entropy")
        ? boundaryCost()
        : generalCost(method.equals(EndpointOptions.DEFAULT_METHOD));
  }

  /**
   * Wang and Chai judge by the boundaries in loud noise. A start counts twice as much as an end, as
   * more of a word is lost with it. Some insertions may buy a right boundary.
   */
  private double boundaryCost() {
    BoundaryScore loud = sum(set -> set.kind() == Kind.STRINGS && set.snrDb() <= LOUD_DB);
    BoundaryScore strings = sum(Kind.STRINGS);
    return 100
        - loud.percent(2 * loud.rightStarts() + loud.rightEnds()) / 3
        + INSERTION_WEIGHT * strings.percent(strings.insertions());
  }

  /**
   * Returns the cost, in per cent: the mean of the wrong starts and ends of word strings, plus
   * their insertions, half their fragmented segments and their frame error; plus twice the frame
   * error of conversations, and once that of varied scenes; plus the segments a minute in noise
   * alone; plus a part of what is taken for speech in babble, sounds and music. A kind of scene
   * that is not given costs nothing.
   *
   * @param hard whether the method must work at 0 dB, so that the wrong boundaries there count
   *     again, with twice the time that is missed. That would only push the published methods into
   *     taking noise for speech
   */
  private double generalCost(boolean hard) {
    BoundaryScore strings = sum(Kind.STRINGS);
    BoundaryScore hardest = sum(set -> hard && set.kind() == Kind.STRINGS && set.snrDb() <= 0);
    BoundaryScore alone = sum(Kind.NOISE_ALONE);
    return 200
        - strings.percent(strings.rightStarts() + strings.rightEnds()) / 2
        - hardest.percent(hardest.rightStarts() + hardest.rightEnds()) / 2
        + MISS_WEIGHT * 100 * hardest.missedSeconds() / Math.max(1, hardest.seconds())
        + strings.percent(strings.insertions())
        + strings.percent(strings.fragmented()) / 2
        + strings.frameError()
        + 2 * sum(Kind.CONVERSATION).frameError()
        + sum(Kind.VARIED).frameError()
        + 60 * alone.insertions() / Math.max(1, alone.seconds())
        + FALSE_WEIGHT
            * (sum(Kind.BABBLE_ALONE).frameError()
                + withSegment(Kind.SOUND)
                + withSegment(Kind.MUSIC));
  }

  @Override
  public String toString() {
    BoundaryScore strings = sum(Kind.STRINGS);
    String text =
        String.format(
            Locale.ROOT,
            "%.1f %% of starts and %.1f %% of ends right, %.1f %% frame error on word strings",
            strings.percent(strings.rightStarts()),
            strings.percent(strings.rightEnds()),
            strings.frameError());
    if (sum(Kind.CONVERSATION).seconds() == 0) {
      return text;
    }
    return text
        + String.format(
            Locale.ROOT,
            ", %.1f %% on conversations, %.1f %% on varied scenes, %.1f %% on babble alone; a segment in %.1f %% of sounds and %.1f %% of music and tones",
            sum(Kind.CONVERSATION).frameError(),
            sum(Kind.VARIED).frameError(),
            sum(Kind.BABBLE_ALONE).frameError(),
            withSegment(Kind.SOUND),
            withSegment(Kind.MUSIC));
  }

  BoundaryScore sum(Predicate<SceneSet> wanted) {
    return scenes(wanted).reduce(BoundaryScore.ZERO, BoundaryScore::plus);
  }

  private BoundaryScore sum(Kind kind) {
    return sum(set -> set.kind() == kind);
  }

  /** Returns the per cent of the scenes without speech in which a segment was found. */
  private double withSegment(Kind kind) {
    return scenes(set -> set.kind() == kind)
        .mapToInt(score -> score.insertions() > 0 ? 100 : 0)
        .average()
        .orElse(0);
  }

  private Stream<BoundaryScore> scenes(Predicate<SceneSet> wanted) {
    return IntStream.range(0, sets.size())
        .filter(s -> wanted.test(sets.get(s)))
        .boxed()
        .flatMap(s -> scores.get(s).stream());
  }
}
