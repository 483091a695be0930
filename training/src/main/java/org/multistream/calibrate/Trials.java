package org.multistream.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.multistream.audio.Audio;
import org.multistream.combine.Combiner;
import org.multistream.decode.DecodingGraph;
import org.multistream.decode.PhoneModels;
import org.multistream.decode.SearchOptions;
import org.multistream.experts.ExpertOptions;
import org.multistream.experts.ExpertStage;
import org.multistream.features.FeatureExtractor;
import org.multistream.language.GrammarGraph;
import org.multistream.lexicon.Lexicon;
import org.multistream.model.DecoderWeights;
import org.multistream.model.Model;
import org.multistream.ngram.NGramModel;
import org.multistream.score.WordAlignment;
import org.multistream.search.Evidence;
import org.multistream.search.SearchTask;
import org.multistream.search.SegmentResult;
import org.multistream.search.SegmentSearch;

/** Recognises an utterance as the recogniser would, under several grammars. Any thread may. */
final class Trials {
  /** What an utterance was decoded with. */
  enum Kind {
    LANGUAGE_MODEL,
    ITS_GRAMMAR,
    OTHER_GRAMMAR
  }

  /**
   * One decoding.
   *
   * @param right for each word that came out, whether it was said; none if the path is no sentence
   * @param said how many words were said
   * @param errors how many errors it has
   */
  record Trial(Kind kind, Evidence evidence, List<Boolean> right, int said, int errors) {}

  private static final int LEAST_PROSE_WORDS = 8;
  private static final int LEAST_MEAN_LETTERS = 3;
  private static final double LEAST_MEAN_LOG_PROBABILITY = -8;
  private static final double RAREST_WORD = -18;

  private final NGramModel english = NGramModel.read(NGramModel.EN_US);
  private final Model model;
  private final Lexicon lexicon;
  private final PhoneModels phones;
  private final TrialGrammars grammars;
  private @Nullable SearchTask dictation;

  Trials(Model model, Lexicon lexicon, TrialGrammars grammars) {
    this.model = model;
    this.lexicon = lexicon;
    this.grammars = grammars;
    phones = new PhoneModels(model.topology());
  }

  List<Trial> of(Audio audio, List<String> words, Set<String> domain, SplittableRandom random) {
    float[][] posteriors = posteriors(audio);
    List<Trial> trials = new ArrayList<>();
    if (isProse(words)) {
      trials.add(run(Kind.LANGUAGE_MODEL, dictation(), posteriors, words));
    }
    for (GrammarGraph grammar : grammars.holding(words, domain, random)) {
      trials.add(run(Kind.ITS_GRAMMAR, task(grammar), posteriors, words));
    }
    trials.addAll(outside(posteriors, words, random));
    return trials;
  }

  /** Recognises audio that no grammar should accept, with grammars that lack these words. */
  List<Trial> outside(Audio audio, List<String> words, SplittableRandom random) {
    return outside(posteriors(audio), words, random);
  }

  private List<Trial> outside(float[][] posteriors, List<String> words, SplittableRandom random) {
    return grammars.lacking(words, random).stream()
        .map(grammar -> run(Kind.OTHER_GRAMMAR, task(grammar), posteriors, words))
        .toList();
  }

  private float[][] posteriors(Audio audio) {
    return ExpertStage.whole(model, ExpertOptions.of(model, Model.COMBINED), Combiner::posteriors)
        .apply(FeatureExtractor.extract(model.features(), audio));
  }

  /** Strings of digits or letters would say little about dictation. */
  private boolean isProse(List<String> words) {
    if (words.size() < LEAST_PROSE_WORDS) {
      return false;
    }
    double sum = 0;
    for (int end = 1; end <= words.size(); end++) {
      sum +=
          Math.max(
              RAREST_WORD,
              english.logProbability(words.subList(Math.max(0, end - english.order()), end)));
    }
    return sum / words.size() > LEAST_MEAN_LOG_PROBABILITY
        && words.stream().mapToInt(String::length).sum() > LEAST_MEAN_LETTERS * words.size();
  }

  private Trial run(Kind kind, SearchTask task, float[][] posteriors, List<String> words) {
    SegmentSearch search = new SegmentSearch(task);
    double shift = (double) model.outputFraming().shift() / model.features().sampleRate();
    for (int t = 0; t < posteriors.length; t++) {
      search.accept(posteriors[t], t * shift);
    }
    SegmentResult found = search.finish();
    WordAlignment alignment =
        WordAlignment.of(
            words, found.hypothesis().complete() ? found.hypothesis().words() : List.of());
    List<Boolean> right =
        alignment.pairs().stream()
            .filter(pair -> pair.kind() != WordAlignment.Kind.DELETION)
            .map(pair -> pair.kind() == WordAlignment.Kind.CORRECT)
            .toList();
    return new Trial(
        kind, found.evidence(), right, words.size(), (int) alignment.errors().errors());
  }

  private SearchTask task(GrammarGraph grammar) {
    return task(
        new DecodingGraph(phones, lexicon, grammar.automaton()), DecoderWeights.Task.GRAMMAR);
  }

  private synchronized SearchTask dictation() {
    if (dictation == null) {
      dictation =
          task(
              new DecodingGraph(phones, Lexicon.read(Lexicon.CMUDICT), english),
              DecoderWeights.Task.LANGUAGE_MODEL);
    }
    return dictation;
  }

  private SearchTask task(DecodingGraph graph, DecoderWeights.Task kind) {
    DecoderWeights weights = model.decoderWeights("hybrid", Model.COMBINED, kind);
    SearchOptions options =
        SearchOptions.of(graph.language(), weights.languageWeight(), weights.wordPenalty());
    return new SearchTask(model, graph, options, null, 0);
  }
}
