package org.multistream.search;

import edu.cmu.sphinx.linguist.dictionary.Dictionary;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.multistream.decode.DecodingGraph;
import org.multistream.decode.PhoneModels;
import org.multistream.decode.SearchOptions;
import org.multistream.io.Internal;
import org.multistream.language.ArpaLanguageModel;
import org.multistream.language.GrammarGraph;
import org.multistream.language.GrammarTags;
import org.multistream.language.Vocabulary;
import org.multistream.model.DecoderWeights;
import org.multistream.model.Model;

/** A model with its dictionary and settings, which makes {@link SearchTask}s for any thread. */
@Internal
public final class SearchSetup {
  /** What a pipeline says about pruning, in nats and tokens. Empty means the model's own. */
  record Beams(OptionalDouble relative, OptionalDouble grammar, OptionalDouble absolute) {
    SearchOptions applyTo(SearchOptions own, boolean isGrammar) {
      int most = (int) absolute.orElse(own.maxActive());
      SearchOptions limited = own.withMaxActive(most > 0 ? most : Integer.MAX_VALUE);
      if (relative.isEmpty() && (!isGrammar || grammar.isEmpty())) {
        return limited;
      }
      double beam = Math.max(relative.orElse(0), isGrammar ? grammar.orElse(own.beam()) : 0);
      return limited.withBeam(Math.max(beam, Float.MIN_NORMAL));
    }
  }

  private final Model model;
  private final PhoneModels phones;
  private final Dictionary dictionary;
  private final Function<DecoderWeights.Task, DecoderWeights> weights;
  private final Beams beams;
  private final double rejection;

  SearchSetup(
      Model model,
      Dictionary dictionary,
      Function<DecoderWeights.Task, DecoderWeights> weights,
      Beams beams,
      OptionalDouble rejection) {
    this.model = model;
    this.dictionary = dictionary;
    this.weights = weights;
    this.beams = beams;
    this.rejection = rejection.orElse(Calibration.rejectionLevel(model));
    phones = new PhoneModels(model.topology());
  }

  /** Reads the whole dictionary now, so that no later grammar has to wait for it. */
  public void readDictionary() {
    vocabulary(List.of()).whole();
  }

  /** Returns the task of a grammar as it was typed. */
  public SearchTask task(GrammarGraph typed, Consumer<String> warnings) {
    return task(vocabulary(typed.tokens()).pronounce(typed, warnings));
  }

  SearchTask task(Vocabulary.Pronounced grammar) {
    DecodingGraph graph =
        new DecodingGraph(phones, grammar.lexicon(), grammar.grammar().automaton());
    return new SearchTask(
        model,
        graph,
        options(graph, DecoderWeights.Task.GRAMMAR),
        new GrammarTags(grammar.grammar()),
        rejection);
  }

  SearchTask task(ArpaLanguageModel language) {
    DecodingGraph graph = new DecodingGraph(phones, language.lexicon(), language.automaton());
    return new SearchTask(
        model, graph, options(graph, DecoderWeights.Task.LANGUAGE_MODEL), null, 0);
  }

  private synchronized Vocabulary vocabulary(List<String> words) {
    return Vocabulary.of(dictionary, words);
  }

  private SearchOptions options(DecodingGraph graph, DecoderWeights.Task kind) {
    DecoderWeights tuned = weights.apply(kind);
    SearchOptions own =
        SearchOptions.of(graph.language(), tuned.languageWeight(), tuned.wordPenalty());
    return beams.applyTo(own, graph.language().isGrammar());
  }
}
