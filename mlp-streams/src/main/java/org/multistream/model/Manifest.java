package org.multistream.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.multistream.combine.CombinationRule;
import org.multistream.hmm.Topology;
import org.multistream.io.Faults;
import org.multistream.io.Json;

/**
 * The content of {@code model.json}.
 *
 * @param experts the base streams of each expert
 * @param combine the name of the default combination rule
 * @param settings what was fitted for the model beside its decoder weights, by name; or null
 * @param training how the model was trained, for people and for {@code train}
 * @param checksums the SHA-256 of every other file, by its path in the folder
 */
record Manifest(
    int formatVersion,
    List<List<String>> experts,
    String combine,
    Map<String, DecoderWeights> decoderWeights,
    @Nullable Map<String, Double> settings,
    Map<String, String> training,
    Map<String, String> checksums,
    ExpertInputs inputs,
    float[] priors,
    Topology topology) {
  /** Version 2 adds time-delay experts. A model without them is still written as version 1. */
  static final int VERSION = 2;

  static final String FILE = "model.json";

  private static final Pattern INSIDE = Pattern.compile("(?!.*\\.\\.)[\\w+][\\w+./-]{0,200}");

  Manifest {
    decoderWeights = new TreeMap<>(decoderWeights);
    settings = settings == null ? null : new TreeMap<>(settings);
    if (settings != null
        && settings.values().stream().anyMatch(v -> v == null || !Double.isFinite(v))) {
      throw new IllegalArgumentException("a setting is no number");
    }
    training = new TreeMap<>(training);
    checksums = new TreeMap<>(checksums);
    experts = experts.stream().map(List::copyOf).toList();
    if (experts.isEmpty() || decoderWeights.values().stream().anyMatch(Objects::isNull)) {
      throw new IllegalArgumentException("it lacks experts or decoder weights");
    }
    for (List<String> streams : experts) {
      inputs.width(streams); // refuses a stream that the features lack
    }
    CombinationRule.named(combine);
    if (priors.length != topology.outputs()) {
      throw new IllegalArgumentException(
          "it has " + priors.length + " priors for " + topology.outputs() + " outputs");
    }
    for (float prior : priors) {
      if (!(prior > 0 && prior <= 1)) {
        throw new IllegalArgumentException("a prior is " + prior);
      }
    }
    for (String name : checksums.keySet()) {
      if (!INSIDE.matcher(name).matches()) {
        throw new IllegalArgumentException(Faults.quote(name) + " is no file inside the model");
      }
    }
  }

  /**
   * Returns the file's content. Version 2's large trees are not indented, which speeds up loading.
   */
  String text() {
    return formatVersion == 1 ? Json.write(this) : Json.write(this, Set.of("priors", "topology"));
  }

  static String fileOf(List<String> streams) {
    return String.join("+", streams) + ".safetensors";
  }

  Manifest with(
      Map<String, DecoderWeights> weights, Map<String, String> notes, Map<String, String> sums) {
    return new Manifest(
        formatVersion, experts, combine, weights, settings, notes, sums, inputs, priors, topology);
  }

  Manifest withSettings(Map<String, Double> others) {
    return new Manifest(
        formatVersion,
        experts,
        combine,
        decoderWeights,
        others,
        training,
        checksums,
        inputs,
        priors,
        topology);
  }
}
