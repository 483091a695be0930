package org.multistream.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.multistream.io.Internal;
import org.multistream.io.Json;

/** A multi-layer perceptron whose last layer is linear. It is immutable and may be shared. */
public final class Network {
  private static final String ACTIVATION = "activation";

  private final List<Layer> layers;
  private final Activation activation;
  private final List<DenseKernel> kernels;

  /** Takes the layers from input to output, and the activation of all but the last. */
  public Network(List<Layer> layers, Activation activation) {
    if (layers.isEmpty()) {
      throw new IllegalArgumentException("the network has no layers");
    }
    for (int i = 1; i < layers.size(); i++) {
      if (layers.get(i).inputs() != layers.get(i - 1).outputs()) {
        throw new IllegalArgumentException("layer " + i + " does not fit the one before it");
      }
    }
    this.layers = List.copyOf(layers);
    this.activation = activation;
    kernels = layers.stream().<DenseKernel>map(WarmingKernel::new).toList();
  }

  /** Reads what {@link #toSafetensors} wrote; other tensors in the file are ignored. */
  public static Network from(Safetensors file) {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; file.tensors().containsKey(i + ".weight"); i++) {
      layers.add(new Layer(file.tensor(i + ".weight").values(), file.tensor(i + ".bias").values()));
    }
    String name = file.metadata().getOrDefault(ACTIVATION, "");
    for (Activation activation : Activation.values()) {
      if (Json.spelling(activation).equals(name)) {
        return new Network(layers, activation);
      }
    }
    throw new IllegalArgumentException("the activation \"" + name + "\" is unknown");
  }

  /** Returns the tensors {@code 0.weight}, {@code 0.bias}, {@code 1.weight} and so on. */
  public Safetensors toSafetensors() {
    Map<String, Tensor> tensors = new HashMap<>();
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      int[] shape = {layer.outputs(), layer.inputs()};
      tensors.put(i + ".weight", new Tensor(shape, layer.weights()));
      tensors.put(i + ".bias", Tensor.vector(layer.biases()));
    }
    return new Safetensors(tensors, Map.of(ACTIVATION, Json.spelling(activation)));
  }

  public List<Layer> layers() {
    return layers;
  }

  public Activation activation() {
    return activation;
  }

  public int inputs() {
    return layers.get(0).inputs();
  }

  public int outputs() {
    return layers.get(layers.size() - 1).outputs();
  }

  /**
   * Has the JVM compile the fastest kernels now, in the background. Otherwise that waits until
   * there has been some work, by when the compiler is busy with other things. No result changes.
   */
  public static void expectMuchWork() {
    WarmingKernel.startWarmUp();
  }

  /** Returns a scorer for one thread. */
  public NetworkScorer newScorer() {
    return scorersTakingTurns().apply(this);
  }

  /** Returns a maker of scorers that share their working memory, and so are all for one thread. */
  @Internal
  public static Function<Network, NetworkScorer> scorersTakingTurns() {
    Map<List<Integer>, LayerInputs> scratch = new HashMap<>();
    return network -> new JavaScorer(network, network.kernels, scratch);
  }
}
