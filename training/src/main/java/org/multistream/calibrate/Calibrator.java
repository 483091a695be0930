package org.multistream.calibrate;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multistream.audio.Audio;
import org.multistream.calibrate.LogisticRegression.Case;
import org.multistream.calibrate.Trials.Kind;
import org.multistream.calibrate.Trials.Trial;
import org.multistream.model.Model;
import org.multistream.noise.GeneratedNoise;
import org.multistream.noise.Levels;
import org.multistream.noise.NoiseBank;
import org.multistream.noise.NoiseMixer;
import org.multistream.noise.Room;
import org.multistream.noise.SnrBasis;
import org.multistream.search.Calibration;
import org.multistream.search.Evidence;
import org.multistream.speech.Clip;
import org.multistream.speech.StoredSpeech;
import org.multistream.speech.Workplace;
import org.multistream.train.Seeds;

/**
 * Fits a model's word confidences and its rejection. The speech set aside is recognised, clean and
 * in noise, with the English language model and with made-up grammars that hold it or do not.
 * Logistic regressions then learn from the {@link Evidence} which words were right, and which
 * sentences were in their grammar. Voices in the background are in none.
 */
public final class Calibrator {
  /** Each corpus gives a tenth of what it has set aside, within these limits. */
  private static final double SHARE = 0.1;

  private static final double LEAST_SECONDS = 200;
  private static final double MOST_SECONDS = 300;

  private static final double CLEAN = Double.POSITIVE_INFINITY;
  private static final List<Double> SNRS_DB = List.of(CLEAN, 8.0, 0.0);

  /** A corpus of no more words than this is also heard with a loop over them all. */
  private static final int LARGEST_DOMAIN = 150;

  /** With fewer cases of either answer, a regression is left as it is. */
  private static final int LEAST_CASES = 50;

  /** A sentence with more errors than this for each word is as well rejected as not. */
  private static final double MOST_ERRORS = 1 / 3.0;

  /**
   * Half of the trials are in their grammar, but most of what an application hears is. So a
   * sentence passes on less than even odds.
   */
  private static final double LEVEL = 0.35;

  private static final int BACKGROUNDS = 600;

  private record Job(Clip clip, Set<String> domain, double snrDb) {}

  private Calibrator() {}

  /**
   * Returns the settings for a model whose decoder weights are tuned. Those for which too little
   * speech is set aside are left out.
   */
  public static Map<String, Double> settings(
      Model model, StoredSpeech speech, NoiseBank noises, Workplace at) {
    TrialGrammars grammars =
        new TrialGrammars(speech.clips().stream().flatMap(clip -> clip.words().stream()).toList());
    if (!grammars.isVaried()) {
      return Map.of();
    }
    Map<Integer, Set<String>> domains = new TreeMap<>();
    speech
        .clips()
        .forEach(
            clip ->
                domains
                    .computeIfAbsent(clip.corpus(), corpus -> new TreeSet<>())
                    .addAll(clip.words()));
    domains.values().removeIf(words -> words.size() > LARGEST_DOMAIN);
    List<Job> jobs = new ArrayList<>();
    List<Clip> clips = chosen(speech);
    for (Clip clip : clips) {
      SNRS_DB.stream()
          .filter(snr -> snr == CLEAN || !noises.names().isEmpty())
          .forEach(
              snr -> jobs.add(new Job(clip, domains.getOrDefault(clip.corpus(), Set.of()), snr)));
    }
    Trials decoder = new Trials(model, speech.lexicon(), grammars);
    List<float[]> talkers = clips.stream().map(Clip::samples).toList();
    List<Trial> trials =
        Stream.concat(
                at
                    .map("Calibrating", jobs, job -> run(job, decoder, speech.rate(), noises))
                    .stream(),
                at
                    .map(
                        "Calibrating on background voices",
                        someOf(clips),
                        clip -> background(clip, talkers, decoder, speech.rate(), noises))
                    .stream())
            .flatMap(List::stream)
            .filter(trial -> !trial.right().isEmpty())
            .toList();
    Map<String, Double> settings = new TreeMap<>();
    fitWords(trials, Kind.LANGUAGE_MODEL, settings);
    fitWords(trials, Kind.ITS_GRAMMAR, settings);
    fitSentences(trials, settings);
    settings.replaceAll((name, exact) -> Math.round(1000 * exact) / 1000.0);
    return settings;
  }

  private static List<Clip> chosen(StoredSpeech speech) {
    List<Clip> chosen = new ArrayList<>();
    for (List<Clip> corpus :
        speech.clips().stream()
            .filter(clip -> clip.setAside() && !clip.words().isEmpty())
            .sorted(Comparator.comparing(clip -> Seeds.key(clip.id())))
            .collect(groupingBy(Clip::corpus, TreeMap::new, toList()))
            .values()) {
      double seconds = SHARE * corpus.stream().mapToDouble(Clip::length).sum() / speech.rate();
      double left = Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, seconds)) * speech.rate();
      for (int i = 0; i < corpus.size() && left > 0; left -= corpus.get(i++).length()) {
        chosen.add(corpus.get(i));
      }
    }
    return chosen;
  }

  private static List<Trial> run(Job job, Trials decoder, int rate, NoiseBank noises) {
    SplittableRandom random = Seeds.random(0, job.clip().id(), String.valueOf(job.snrDb()));
    Audio audio = new Audio(job.clip().samples(), rate);
    if (job.snrDb() != CLEAN && Levels.power(audio.samples()) > 0) {
      Audio noise = noises.get(noises.names().get(random.nextInt(noises.names().size())));
      audio = NoiseMixer.mix(audio, noise, job.snrDb(), SnrBasis.WHOLE, random.nextLong());
    }
    return decoder.of(audio, job.clip().words(), job.domain(), random);
  }

  private static List<Clip> someOf(List<Clip> clips) {
    int step = (clips.size() + BACKGROUNDS - 1) / BACKGROUNDS;
    return IntStream.iterate(0, i -> i < clips.size(), i -> i + step).mapToObj(clips::get).toList();
  }

  /** Tries a moment of a few voices far off in a room, on grammars like the clip's. */
  private static List<Trial> background(
      Clip clip, List<float[]> talkers, Trials decoder, int rate, NoiseBank noises) {
    SplittableRandom random = Seeds.random(0, clip.id(), "background");
    int length = (int) (rate * random.nextDouble(0.8, 3));
    float[] voices = GeneratedNoise.babble(length, talkers, random.nextInt(2, 5), random);
    voices = new Room(random.nextDouble(0.4, 0.9), -10).apply(voices, rate, random);
    if (!noises.names().isEmpty()) {
      Levels.setPower(voices, 1);
      Levels.add(
          voices,
          Levels.setPower(noises.draw(voices.length, random), 1),
          Levels.powerRatio(random.nextDouble(-12, 3)));
    }
    Levels.setPower(voices, Levels.power(clip.samples()));
    return decoder.outside(new Audio(voices, rate), clip.words(), random);
  }

  private static void fitWords(List<Trial> trials, Kind kind, Map<String, Double> settings) {
    List<Case> cases = new ArrayList<>();
    for (Trial trial : trials) {
      for (int w = 0; trial.kind() == kind && w < trial.right().size(); w++) {
        cases.add(new Case(trial.evidence().words().get(w), trial.right().get(w), 1));
      }
    }
    if (areEnough(cases)) {
      String prefix = Calibration.wordPrefix(kind == Kind.ITS_GRAMMAR);
      settings.putAll(
          new Calibration(LogisticRegression.fit(cases)).settings(prefix, Evidence.WORD_INPUTS));
    }
  }

  private static void fitSentences(List<Trial> trials, Map<String, Double> settings) {
    List<Case> cases =
        trials.stream()
            .filter(
                trial ->
                    trial.kind() == Kind.OTHER_GRAMMAR
                        || (trial.kind() == Kind.ITS_GRAMMAR
                            && trial.errors() <= MOST_ERRORS * trial.said()))
            .map(
                trial -> new Case(trial.evidence().sentence(), trial.kind() == Kind.ITS_GRAMMAR, 1))
            .toList();
    if (areEnough(cases)) {
      Calibration fitted = new Calibration(LogisticRegression.fit(cases));

      settings.putAll(fitted.settings(Calibration.SENTENCE, Evidence.SENTENCE_INPUTS));
      settings.put(Calibration.LEVEL, LEVEL);
    }
  }

  private static boolean areEnough(List<Case> cases) {
    long yes = cases.stream().filter(Case::right).count();
    return Math.min(yes, cases.size() - yes) >= LEAST_CASES;
  }
}
