package org.multistream.recognizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import edu.cmu.sphinx.recognizer.Recognizer;
import edu.cmu.sphinx.util.props.ConfigurationManager;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.multistream.decode.SearchOptions;
import org.multistream.io.Location;
import org.multistream.model.DecoderWeights;
import org.multistream.model.Model;
import org.multistream.search.SearchTask;
import org.multistream.search.TokenBeams;
import org.multistream.search.TreeSearchManager;

/** The shipped pipelines search with the very options that their weights were tuned with. */
class TunedSearchTest {
  private static final double TANDEM_SCORE_SCALE = 4;

  @TempDir Path folder;

  private static ConfigurationManager load(String name) {
    return new ConfigurationManager(Location.of(Pipeline.SHIPPED + name).url());
  }

  private static SearchTask task(ConfigurationManager xml) {
    xml.<Recognizer>lookup("recognizer").allocate();
    return xml.<TreeSearchManager>lookup("simpleSearchManager").task().orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(DecoderWeights.Task.class)
  void theHybridPipeline(DecoderWeights.Task kind) {
    ConfigurationManager xml = load("hybrid.xml");
    if (kind == DecoderWeights.Task.LANGUAGE_MODEL) {
      xml.setGlobalProperty("languageModel", Samples.digitLanguageModel(folder));
    }
    SearchTask task = task(xml);
    DecoderWeights tuned = task.model().decoderWeights("hybrid", Model.COMBINED, kind);
    assertThat(task.options())
        .isEqualTo(
            SearchOptions.of(task.graph().language(), tuned.languageWeight(), tuned.wordPenalty()));
  }

  @Test
  void theTandemPipeline() {
    ConfigurationManager xml = load("tandem.xml");
    TokenBeams tuned = TokenBeams.of(TANDEM_SCORE_SCALE);
    assertThat(xml.getGlobalProperty("absoluteBeamWidth")).isEqualTo("" + tuned.absolute());
    assertThat(Double.parseDouble(xml.getGlobalProperty("relativeBeamWidth")))
        .isCloseTo(tuned.relative(), withinPercentage(1));
    assertThat(Double.parseDouble(xml.getGlobalProperty("grammarBeamWidth")))
        .isEqualTo(tuned.grammar());
  }

  @Test
  void beamsThatAreGivenWin() {
    ConfigurationManager xml = load("hybrid.xml");
    xml.setGlobalProperty("absoluteBeamWidth", "77");
    xml.setGlobalProperty("grammarBeamWidth", "1e-100");
    SearchOptions options = task(xml).options();
    assertThat(options.maxActive()).isEqualTo(77);
    assertThat(options.crowdedBeam()).isEqualTo(options.beam());
    assertThat(options.beam()).isCloseTo(100 * Math.log(10), withinPercentage(1e-6));
  }
}
