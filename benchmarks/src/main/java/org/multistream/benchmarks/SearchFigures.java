package org.multistream.benchmarks;

import static org.multistream.benchmarks.Figures.row;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.multistream.audio.Audio;
import org.multistream.benchmarks.CommandSets.Item;
import org.multistream.decode.SearchOptions;
import org.multistream.endpoint.EndpointOptions;
import org.multistream.endpoint.Endpointer;
import org.multistream.endpoint.Segment;
import org.multistream.io.Location;
import org.multistream.io.TextFiles;
import org.multistream.model.DecoderWeights;
import org.multistream.model.Model;
import org.multistream.ngram.NGramModel;

/** What the beams lose, and what long recordings and many threads cost, on read sentences. */
record SearchFigures(Workloads work, String model, int every) {
  private static final int HOUR = 3600;

  /** Sphinx4's search for large vocabularies, with the beams of its default configuration. */
  private static final String STOCK_SEARCH =
      """
      <component name="stockSearch"
          type="edu.cmu.sphinx.decoder.search.WordPruningBreadthFirstSearchManager">
        <property name="linguist" value="stockLinguist"/>
        <property name="pruner" value="trivialPruner"/>
        <property name="scorer" value="trivialScorer"/>
        <property name="activeListManager" value="lists"/>
        <property name="keepAllTokens" value="true"/>
        <property name="buildWordLattice" value="false"/>
        <property name="relativeBeamWidth" value="1e-12"/>
      </component>
      <component name="lists" type="edu.cmu.sphinx.decoder.search.SimpleActiveListManager">
        <propertylist name="activeListFactories">
          <item>states</item><item>words</item><item>words</item>
          <item>states</item><item>states</item><item>states</item>
        </propertylist>
      </component>
      <component name="states" type="edu.cmu.sphinx.decoder.search.PartitionActiveListFactory">
        <property name="absoluteBeamWidth" value="20000"/>
        <property name="relativeBeamWidth" value="1e-12"/>
      </component>
      <component name="words" type="edu.cmu.sphinx.decoder.search.PartitionActiveListFactory">
        <property name="absoluteBeamWidth" value="200"/>
        <property name="relativeBeamWidth" value="1e-12"/>
      </component>
      <component name="stockLinguist" type="edu.cmu.sphinx.linguist.lextree.LexTreeLinguist">
        <property name="acousticModel" value="acousticModel"/>
        <property name="unitManager" value="unitManager"/>
        <property name="languageModel" value="simpleNGramModel"/>
        <property name="dictionary" value="dictionary"/>
        <property name="languageWeight" value="%s"/>
        <property name="wordInsertionProbability" value="%s"/>
        <property name="wantUnigramSmear" value="true"/>
      </component>
      </config>
      """;

  void beams() throws IOException, InterruptedException {
    DecoderWeights tuned = weights();
    SearchOptions usual =
        SearchOptions.of(
            NGramModel.read(NGramModel.EN_US), tuned.languageWeight(), tuned.wordPenalty());
    for (double snr : List.of(CommandSets.CLEAN, 6.0)) {
      compare(
          "the default beams / twice as wide, " + CommandSets.name(snr),
          sentences(snr),
          List.of(
              "--set",
              "relativeBeamWidth=" + Math.exp(-2 * usual.beam()),
              "--set",
              "absoluteBeamWidth=" + 2 * usual.maxActive()));
    }
  }

  void stockSearch() throws IOException, InterruptedException {
    DecoderWeights tuned = weights();
    String xml =
        TextFiles.read(Location.of("resource:/org/multistream/configs/sphinx4/hybrid.xml"))
            .replace("value=\"simpleSearchManager\"", "value=\"stockSearch\"")
            .replace(
                "</config>",
                STOCK_SEARCH.formatted(tuned.languageWeight(), Math.exp(-tuned.wordPenalty())));
    Path file = Files.writeString(work.scratch().resolve("stock.xml"), xml);
    compare("our search / Sphinx4's", sentences(CommandSets.CLEAN), List.of("--config", file));
  }

  /** The sentences are joined with every pause taken out, so the endpointer must cut in speech. */
  void hour() throws IOException, InterruptedException {
    Recordings apart = sentences(CommandSets.CLEAN);
    List<String> words = new ArrayList<>();
    FloatBuffer once = FloatBuffer.allocate((int) ((apart.seconds() + 1) * Speech.RATE));
    for (Item item : apart.items()) {
      words.addAll(item.words());
      for (Segment speech : Endpointer.segments(EndpointOptions.defaults(), item.audio())) {
        int start = (int) speech.start();
        once.put(item.audio().samples(), start, (int) speech.end() - start);
      }
    }
    float[] joined = Arrays.copyOf(once.array(), once.position());
    Recordings shorter = repeated(joined, words, 1);
    List<String> errors = new ArrayList<>();
    for (String endpoint : List.of("neural", "none")) {
      Timing run = dictate("512m", shorter, List.of("--endpoint", endpoint));
      errors.add(errors(shorter, run) + ", " + run.describe(shorter.seconds()));
    }
    row(
        String.format(Locale.ROOT, "%.0f min without a pause: cut / uncut", shorter.seconds() / 60),
        String.join(" / ", errors));
    Recordings hour = repeated(joined, words, HOUR * Speech.RATE / joined.length + 1);
    Timing run = dictate("512m", hour, List.of());
    row(
        String.format(Locale.ROOT, "%.0f min of the same, in a 512 MB heap", hour.seconds() / 60),
        errors(hour, run) + ", " + run.describe(hour.seconds()));
  }

  void threads() throws IOException, InterruptedException {
    Recordings set = sentences(6);
    Timing one = dictate("1g", set, List.of("--threads", 1));
    Timing eight = dictate("1g", set, List.of("--threads", 8));
    row(
        "Eight threads, at 6 dB: peak memory; the words of one thread",
        String.format(
            Locale.ROOT,
            "%.0f MB; %s",
            eight.megabytes(),
            one.output().equals(eight.output()) ? "yes" : "no"));
  }

  private Recordings repeated(float[] samples, List<String> words, int times) {
    FloatBuffer all = FloatBuffer.allocate(times * samples.length);
    List<String> said = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      all.put(samples);
      said.addAll(words);
    }
    return Recordings.write(
        work.scratch().resolve("joined" + times),
        List.of(new Item("talk", said, new Audio(all.array(), Speech.RATE))));
  }

  private void compare(String name, Recordings set, List<?> other)
      throws IOException, InterruptedException {
    row(
        "Word errors in " + set.items().size() + " sentences with " + name,
        errors(set, dictate("4g", set, List.of()))
            + " / "
            + errors(set, dictate("4g", set, other)));
  }

  private static String errors(Recordings set, Timing run) {
    return String.format(Locale.ROOT, "%.1f %%", set.wordErrorRate(run.output()));
  }

  private Timing dictate(String heap, Recordings set, List<?> options)
      throws IOException, InterruptedException {
    List<Object> ours =
        Processes.ours("recognize --format trn --lm en-us --model", model, options, set.folder());
    return Timing.of(work.scratch(), Processes.command("env JAVA_OPTS=-Xmx" + heap, ours));
  }

  private Recordings sentences(double snrDb) {
    return Recordings.write(
        work.scratch().resolve("read" + snrDb), Recordings.every(every, work.sets().read(snrDb)));
  }

  private DecoderWeights weights() {
    return Model.load(model)
        .decoderWeights("hybrid", Model.COMBINED, DecoderWeights.Task.LANGUAGE_MODEL);
  }
}
