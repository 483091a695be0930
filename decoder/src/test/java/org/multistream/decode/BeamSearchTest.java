package org.multistream.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multistream.hmm.Topology;
import org.multistream.language.GrammarGraph;
import org.multistream.lattice.BestSentences;
import org.multistream.lattice.WordLattice;
import org.multistream.lattice.WordPosteriors;
import org.multistream.lexicon.Lexicon;

class BeamSearchTest {
  private static final SearchOptions WIDE = new SearchOptions(1.5, -1, 1000, 1000, 100_000, 8);

  @TempDir Path folder;

  private static void agrees(
      RandomTask task, WordAutomaton language, ToDoubleFunction<List<String>> logProbability) {
    float[][] frames = task.frames(6);
    Map<List<String>, Double> totals = new HashMap<>();
    task.sentences(frames)
        .forEach(
            (words, score) ->
                totals.put(
                    words, score + 1.5 * logProbability.applyAsDouble(words) + words.size()));
    Hypothesis found =
        new BeamSearch(new DecodingGraph(task.topology, task.lexicon, language), WIDE)
            .decode(frames);

    assertThat(found.complete()).isTrue();
    assertThat(found.score()).isCloseTo(Collections.max(totals.values()), within(1e-3));
    assertThat(totals.get(found.words())).isCloseTo(found.score(), within(1e-3));
    assertThat(found.path().stream().mapToDouble(Hypothesis.Span::acoustic).sum())
        .isCloseTo(
            found.score()
                - 1.5 * logProbability.applyAsDouble(found.words())
                - found.words().size(),
            within(1e-3));
    assertThat(bestOfLattice(found.lattice())).isCloseTo(found.score(), within(1e-3));
    List<BestSentences.Sentence> readings = BestSentences.of(found.lattice(), 10);
    assertThat(readings.get(0).words()).isEqualTo(found.words());
    assertThat(readings)
        .extracting(BestSentences.Sentence::words)
        .doesNotHaveDuplicates()
        .allSatisfy(words -> assertThat(logProbability.applyAsDouble(words)).isFinite());
    assertThat(readings)
        .extracting(BestSentences.Sentence::probability)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(Arrays.stream(WordPosteriors.of(found.lattice())))
        .hasSameSizeAs(found.words())
        .allSatisfy(p -> assertThat(p).isGreaterThan(0).isLessThanOrEqualTo(1));
    assertThat(found.lattice().bestPath().stream().map(n -> found.lattice().nodes().get(n).word()))
        .containsExactlyElementsOf(found.words());
  }

  private static double bestOfLattice(WordLattice lattice) {
    double[] best = new double[lattice.nodes().size()];
    for (int n = 1; n < best.length; n++) {
      best[n] = Double.NEGATIVE_INFINITY;
      for (WordLattice.Link link : lattice.nodes().get(n).links()) {
        best[n] = Math.max(best[n], best[link.from()] + lattice.score(n, link));
      }
    }
    return best[best.length - 1];
  }

  @Test
  void findsWhatExhaustiveViterbiFindsInRandomLanguageModels() {
    for (int seed = 0; seed < 40; seed++) {
      RandomTask task = new RandomTask(seed);
      agrees(task, task.languageModel(folder.resolve("random.lm")), task::logProbability);
    }
  }

  @Test
  void findsWhatExhaustiveViterbiFindsInRandomGrammars() {
    for (int seed = 100; seed < 130; seed++) {
      RandomTask task = new RandomTask(seed);
      Object[] w = task.random.ints(6, 0, 4).mapToObj(RandomTask.WORDS::get).toArray();
      String rule = "(%s [%s] | %s+) (%s | %s %s)*".formatted(w);
      Pattern same = Pattern.compile("(%s%s?|%s+)(%s|%s%s)*|".formatted(w));
      agrees(
          task,
          GrammarGraph.parse("grammar g; public <s> = " + rule + ";").automaton(),
          words -> same.matcher(String.join("", words)).matches() ? 0 : Double.NEGATIVE_INFINITY);
    }
  }

  @Test
  void aLongUtteranceKeepsItsWholePathAndPartialResultsChangeNothing() {
    RandomTask task = new RandomTask(7);
    DecodingGraph graph =
        new DecodingGraph(
            task.topology, task.lexicon, GrammarGraph.loop(RandomTask.WORDS).automaton());
    float[][] frames = task.frames(6000);
    BeamSearch search = new BeamSearch(graph, WIDE);
    Hypothesis whole = search.decode(frames);
    for (int t = 0; t < frames.length; t++) {
      search.accept(frames[t]);
      if (t % 1000 == 999) {
        assertThat(search.partial().stream().limit(100).map(Hypothesis.Span::end))
            .containsExactlyElementsOf(
                whole.path().stream().limit(100).map(Hypothesis.Span::end).toList());
      }
    }
    assertThat(search.finish().words()).isEqualTo(whole.words());
    assertThat(whole.path().stream().mapToInt(span -> span.end() - span.start()).sum())
        .isEqualTo(frames.length);
    assertThat(bestOfLattice(whole.lattice())).isCloseTo(whole.score(), within(1e-2));
  }

  /** The right word begins badly. The more words begin well, the more phones are active. */
  @Test
  void aPathFarBehindSurvivesOnlyWhileFewCompete() {
    assertThat(afterABadStart(10)).containsExactly("right");
    assertThat(afterABadStart(3 * SearchOptions.FEW_ACTIVE)).doesNotContain("right");
  }

  private static List<String> afterABadStart(int rivals) {
    List<String> phones = new ArrayList<>(List.of(Topology.SILENCE, "BAD", "END"));
    Map<String, List<List<String>>> entries = new HashMap<>();
    entries.put("right", List.of(List.of("BAD", "END")));
    for (int i = 0; i < rivals; i++) {
      phones.add("P" + i);
      entries.put("w" + i, List.of(List.of("P" + i, "BAD")));
    }
    GrammarGraph any =
        GrammarGraph.parse("grammar g; public <s> = " + String.join(" | ", entries.keySet()) + ";");
    float[][] frames = new float[3][phones.size()];
    Arrays.fill(frames[0], 0, 3, -30);
    for (int t = 1; t < frames.length; t++) {
      Arrays.fill(frames[t], -35);
      frames[t][2] = 0;
    }
    DecodingGraph graph =
        new DecodingGraph(Topology.monophones(phones, 1), Lexicon.of(entries), any.automaton());
    return new BeamSearch(graph, new SearchOptions(1, 0, 100, 20, 10_000, 8))
        .decode(frames)
        .words();
  }

  @Test
  void noFramesGiveNoWordsAndOneTokenStillGivesAPath() {
    RandomTask task = new RandomTask(3);
    DecodingGraph graph =
        new DecodingGraph(
            task.topology, task.lexicon, task.languageModel(folder.resolve("random.lm")));
    BeamSearch search = new BeamSearch(graph, WIDE.withBeam(20).withMaxActive(1));

    assertThat(search.decode(new float[0][]).words()).isEmpty();
    assertThat(search.decode(task.frames(200)).path())
        .last()
        .extracting(Hypothesis.Span::end)
        .isEqualTo(200);
  }
}
