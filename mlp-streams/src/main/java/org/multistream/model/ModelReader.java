package org.multistream.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.multistream.io.InputException;
import org.multistream.io.Json;
import org.multistream.io.Location;
import org.multistream.io.Sha256;
import org.multistream.io.TextFiles;
import org.multistream.network.Network;
import org.multistream.network.Safetensors;

/** Reads a model folder, and refuses one that is damaged or too new. */
final class ModelReader {
  private static final String BUILT_IN = "resource:/org/multistream/models/";
  private static final Pattern BARE_NAME = Pattern.compile("[a-z]+");
  private static final int MAX_FILE_BYTES = 1 << 29;

  private record Version(int formatVersion) {}

  private ModelReader() {}

  /** A shipped model's name wins over a folder of that name, which is then {@code ./name}. */
  static Location locate(String name) {
    if (BARE_NAME.matcher(name).matches()
        && Location.of(BUILT_IN + name).resolve(Manifest.FILE).exists()) {
      return Location.of(BUILT_IN + name);
    }
    return Location.of(name);
  }

  static Model read(Location folder) {
    Location json = folder.resolve(Manifest.FILE);
    if (!json.exists()) {
      throw new InputException(
          folder
              + ": is no model: it has no "
              + Manifest.FILE
              + ". Name a folder that train wrote, or"
              + " general, robust or paper from the multistream-models jar.");
    }
    Manifest manifest = manifest(json);
    Map<String, byte[]> files = new TreeMap<>();
    manifest.checksums().keySet().forEach(name -> files.put(name, bytes(folder.resolve(name))));
    // In a JVM that has just started, the checksums take as long as the decoding.
    CompletableFuture<Optional<String>> damaged =
        CompletableFuture.supplyAsync(
            () -> firstDamaged(manifest, files),
            task -> new Thread(task, "multistream-checksums").start());
    Model model;
    try {
      model = new Model(manifest, files, experts(manifest, files), folder);
    } catch (IllegalArgumentException e) {
      refuse(folder, damaged.join());
      throw new InputException(
          json + ": is damaged: " + e.getMessage() + ". Restore it from a good copy.", e);
    } catch (RuntimeException e) {
      refuse(folder, damaged.join());
      throw e;
    }
    refuse(folder, damaged.join());
    return model;
  }

  /** A newer format may not parse at all, and must not be called damaged. */
  private static Manifest manifest(Location json) {
    String text = TextFiles.read(json);
    Manifest manifest;
    try {
      manifest = Json.read(text, Manifest.class, json);
    } catch (InputException e) {
      requireKnown(Json.read(text, Version.class, json).formatVersion(), json);
      throw e;
    }
    requireKnown(manifest.formatVersion(), json);
    return manifest;
  }

  private static void requireKnown(int version, Location json) {
    if (version < 1 || version > Manifest.VERSION) {
      throw new InputException(
          json
              + ": has format version "
              + version
              + ", and this release reads up to version "
              + Manifest.VERSION
              + ". Upgrade Multistream.");
    }
  }

  static List<Expert> experts(Manifest manifest, Map<String, byte[]> files) {
    List<Expert> experts = new ArrayList<>();
    for (List<String> streams : manifest.experts()) {
      String name = Manifest.fileOf(streams);
      byte[] bytes = files.get(name);
      if (bytes == null) {
        throw new IllegalArgumentException("it lists no checksum for " + name);
      }
      Expert expert = Expert.from(streams, Safetensors.read(bytes, name));
      Network network = expert.network();
      int inputs = manifest.inputs().width(streams);
      if (expert.inputs() != inputs || network.outputs() != manifest.priors().length) {
        throw new IllegalArgumentException(
            name
                + " maps "
                + expert.inputs()
                + " values to "
                + network.outputs()
                + ", but should map "
                + inputs
                + " to "
                + manifest.priors().length);
      }
      if ((expert.timeDelay() == null) != (manifest.inputs().causal() == null)
          || (!experts.isEmpty() && expert.lookAhead() != experts.get(0).lookAhead())) {
        throw new IllegalArgumentException(
            "the time-delay layers of " + name + " do not fit the rest of the model");
      }
      experts.add(expert);
    }
    return List.copyOf(experts);
  }

  private static byte[] bytes(Location file) {
    if (file.path().map(path -> path.toFile().length() > MAX_FILE_BYTES).orElse(false)) {
      throw new InputException(
          file + ": is larger than a model file can be (512 MB). Restore it from a good copy.");
    }
    if (!file.exists()) {
      throw new InputException(
          file + ": is missing from the model. Copy the whole model folder again.");
    }
    return file.bytes();
  }

  private static Optional<String> firstDamaged(Manifest manifest, Map<String, byte[]> files) {
    return files.entrySet().stream()
        .filter(file -> !Sha256.of(file.getValue()).equals(manifest.checksums().get(file.getKey())))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static void refuse(Location folder, Optional<String> damaged) {
    if (damaged.isPresent()) {
      throw new InputException(
          folder.resolve(damaged.get())
              + ": is damaged: its checksum is not the one in "
              + Manifest.FILE
              + ". Copy the model folder again.");
    }
  }
}
