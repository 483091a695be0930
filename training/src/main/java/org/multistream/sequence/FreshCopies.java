package org.multistream.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.multistream.audio.Audio;
import org.multistream.features.FeatureExtractor;
import org.multistream.features.FeatureOptions;
import org.multistream.hmm.Topology;
import org.multistream.noise.Augmentation;
import org.multistream.noise.NoiseScenes;
import org.multistream.plan.CorpusPlan;
import org.multistream.plan.TimeDelayPlan;
import org.multistream.spectrum.Framing;
import org.multistream.speech.Clip;
import org.multistream.speech.PhoneTrack;
import org.multistream.train.Bandwidth;

/**
 * Makes a labelled copy of a clip in other conditions, each time that training asks for one. A
 * change of the frame shift stands in for another tempo, and a warped spectrum for another vocal
 * tract: that costs less than resampling, and lets the two differ.
 */
final class FreshCopies {
  private static final double SHORTEST_EDGE_SECONDS = 0.04;
  private static final double LONGEST_EDGE_SECONDS = 0.4;
  private static final double LONG_EDGE_SHARE = 0.08;
  private static final double LONG_EDGE_SECONDS = 1.2;

  /** A wake word may follow so much noise that the running mean holds no speech. */
  private static final double LEAD_IN_SHARE = 0.035;

  private static final double LEAD_IN_SECONDS = 5;
  private static final double SPEECHLESS_SHARE = 0.025;
  private static final double SPEECHLESS_SECONDS = 2.5;
  private static final double UNCHANGED_SHARE = 0.2;

  /** Above this share of the band, a warp eases off, so that the top stays where it is. */
  private static final double WARP_KNEE = 0.75;

  /** The features of a copy, before any normalisation, and its states. */
  record Copy(float[][] features, StateChain chain) {}

  private final TimeDelayPlan plan;
  private final FeatureOptions features;
  private final Framing framing;
  private final int stride;
  private final Topology topology;
  private final NoiseScenes scenes;

  FreshCopies(
      TimeDelayPlan plan,
      FeatureOptions features,
      int stride,
      Topology topology,
      NoiseScenes scenes) {
    this.plan = plan;
    this.features = features;
    this.stride = stride;
    this.topology = topology;
    this.scenes = scenes;
    framing = features.framing();
  }

  /** Returns about how many frames of the experts a copy has. */
  int frames(PhoneTrack track) {
    int edge = framing.framesIn(LONGEST_EDGE_SECONDS / 2);
    int last = track.size() - 1;
    int spare = Math.max(0, silence(track, 0) - edge) + Math.max(0, silence(track, last) - edge);
    return Math.max(edge, track.ends()[last] - spare) / stride + 1;
  }

  Copy make(Clip clip, PhoneTrack track, SplittableRandom random) {
    CorpusPlan corpus = plan.corpora().get(clip.corpus()).corpus();
    boolean narrow = random.nextDouble() < corpus.narrowband();
    Augmentation conditions = plan.variation().conditions();
    int last = track.size() - 1;
    if (conditions != null && random.nextDouble() < SPEECHLESS_SHARE) {
      int rate = framing.sampleRate();
      float[] noise =
          scenes.draw((int) (random.nextDouble(0.2, 1) * SPEECHLESS_SECONDS * rate), random);
      conditions.record(noise, rate, random);
      short[] silence = {(short) topology.silence()};
      int[] end = {(int) framing.frames(noise.length)};
      return analyse(noise, narrow, new PhoneTrack(silence, end), 0, random);
    }

    // In frames of the clip: negative before its start, and beyond its length after its end.
    int from = last == 0 ? 0 : -lead(silence(track, 0), random);
    int to = track.ends()[last] + (last == 0 ? 0 : margin(silence(track, last), random));
    float[] source = clip.samples();
    float[] samples = new float[(to - from) * framing.shift() + 2 * framing.length()];
    int start = Math.max(0, from) * framing.shift();
    int at = Math.max(0, -from) * framing.shift();
    System.arraycopy(
        source, start, samples, at, Math.min(source.length - start, samples.length - at));
    if (corpus.mirror() && !narrow) {
      Bandwidth.mirror(samples, random);
    }
    return analyse(plan.variation().damage(samples, scenes, random), narrow, track, from, random);
  }

  private Copy analyse(
      float[] samples, boolean narrow, PhoneTrack track, int from, SplittableRandom random) {
    int rate = framing.sampleRate();
    float[] heard =
        narrow
            ? new Audio(samples, rate).resample(Bandwidth.NARROW_RATE).resample(rate).samples()
            : samples;
    int shift = (int) Math.round(framing.shift() * change(plan.variation().speed(), random));
    FeatureOptions paced =
        new FeatureOptions(
            rate,
            features.frameLengthMs(),
            1000.0 * shift / rate,
            features.streams(),
            features.spectrum(),
            features.deltaWindow());
    List<float[]> frames = new ArrayList<>();
    FeatureExtractor extractor =
        new FeatureExtractor(
            paced, warp(change(plan.warp(), random)), (values, at) -> frames.add(values.clone()));
    extractor.accept(heard, 0, heard.length);
    extractor.finish();
    double pace = (double) framing.shift() / shift / stride;
    StateChain chain = StateChain.of(topology, track, frame -> (frame - from) * pace);
    return new Copy(frames.toArray(float[][]::new), chain);
  }

  private static double change(double most, SplittableRandom random) {
    return random.nextDouble() < UNCHANGED_SHARE ? 1 : Math.exp(most * random.nextDouble(-1, 1));
  }

  /** Returns what moves a power spectrum's formants up by the factor. */
  private Consumer<float[]> warp(double factor) {
    int top = framing.bins() - 1;
    double knee = WARP_KNEE * top * Math.min(1, factor);
    int[] below = new int[top];
    float[] above = new float[top];
    for (int bin = 0; bin < top; bin++) {
      double origin =
          bin < knee ? bin / factor : top - (top - bin) * (top - knee / factor) / (top - knee);
      below[bin] = (int) origin;
      above[bin] = (float) (origin - below[bin]);
    }
    float[] plain = new float[top + 1];
    return power -> {
      System.arraycopy(power, 0, plain, 0, plain.length);
      for (int bin = 0; bin < top; bin++) {
        power[bin] = plain[below[bin]] * (1 - above[bin]) + plain[below[bin] + 1] * above[bin];
      }
    };
  }

  private int lead(int silence, SplittableRandom random) {
    return silence > 0 && random.nextDouble() < LEAD_IN_SHARE
        ? framing.framesIn(random.nextDouble(LONG_EDGE_SECONDS, LEAD_IN_SECONDS)) - silence
        : margin(silence, random);
  }

  /** Returns the frames to add at an end that has so much silence, or if negative to cut. */
  private int margin(int silence, SplittableRandom random) {
    if (silence > 0 && random.nextDouble() < LONG_EDGE_SHARE) {
      return framing.framesIn(random.nextDouble(LONGEST_EDGE_SECONDS, LONG_EDGE_SECONDS)) - silence;
    }
    double kept = random.nextDouble(SHORTEST_EDGE_SECONDS, LONGEST_EDGE_SECONDS);
    return Math.min(0, framing.framesIn(kept) - silence);
  }

  private int silence(PhoneTrack track, int i) {
    return track.phones()[i] == topology.silence() ? track.ends()[i] - track.start(i) : 0;
  }
}
