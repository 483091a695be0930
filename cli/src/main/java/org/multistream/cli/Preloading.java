package org.multistream.cli;

import java.util.List;
import org.multistream.endpoint.EndpointOptions;
import org.multistream.experts.ExpertOptions;
import org.multistream.experts.ExpertStage;
import org.multistream.features.FeatureExtractor;
import org.multistream.hybrid.ShippedModels;
import org.multistream.lexicon.Lexicon;
import org.multistream.model.Model;

/**
 * Loads what a command will most likely need on other cores, while its arguments and its pipeline
 * are being parsed. All of it is shared once it is loaded, so a wrong guess changes no result.
 */
final class Preloading {
  private Preloading() {}

  static void start(List<String> arguments) {
    int named = arguments.lastIndexOf("--model") + 1;
    String model = named > 0 && named < arguments.size() ? arguments.get(named) : Model.GENERAL;
    if (model.indexOf('/') < 0) {
      inBackground(() -> rehearse(ShippedModels.load(model)));
    }
    inBackground(
        () -> {
          if (!arguments.contains("--dict")) {
            Lexicon.read(Lexicon.CMUDICT);
          }
          EndpointOptions.defaults().allSettings();
        });
  }

  /** Scores a moment of silence, which packs the weights and has the inner loops compiled. */
  private static void rehearse(Model model) {
    ExpertStage experts =
        ExpertStage.live(model, ExpertOptions.of(model, Model.COMBINED), (frame, at) -> {});
    FeatureExtractor features = new FeatureExtractor(model.features(), experts);
    float[] silence = new float[model.features().framing().length()];
    features.accept(silence, 0, silence.length);
    features.finish();
  }

  private static void inBackground(Runnable loading) {
    Thread thread = new Thread(loading, "multistream-preloading");
    thread.setDaemon(true);
    // The command meets the same fault, and reports it.
    thread.setUncaughtExceptionHandler((failed, fault) -> {});
    thread.start();
  }
}
