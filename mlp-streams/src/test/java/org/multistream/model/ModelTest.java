package org.multistream.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multistream.features.FeatureOptions;
import org.multistream.io.InputException;

class ModelTest {
  @TempDir Path folder;

  @BeforeEach
  void save() {
    ToyModel.monophones()
        .withDecoderWeights("hybrid", "plp", DecoderWeights.Task.GRAMMAR, new DecoderWeights(2, 7))
        .save(folder);
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> Model.load(folder.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private void edit(String from, String to) throws IOException {
    Path json = folder.resolve("model.json");
    assertThat(json).content().contains(from);
    Files.writeString(json, Files.readString(json).replace(from, to));
  }

  @Test
  void comesBackAsItWasSaved() {
    Model model = Model.load(folder.toString());
    assertThat(model.streams()).containsExactly("plp", "entropy", "plp+entropy");
    assertThat(model.features()).isEqualTo(FeatureOptions.paper());
    assertThat(model.outputPhones()).isEqualTo(ToyModel.PHONES);
    assertThat(model.decoderWeights("hybrid", "plp", DecoderWeights.Task.GRAMMAR))
        .isEqualTo(new DecoderWeights(2, 7));
    assertThat(model.experts("entropy").get(0).network().layers().get(0).weights())
        .containsExactly(
            ToyModel.monophones().experts("entropy").get(0).network().layers().get(0).weights());
  }

  @Test
  void fullCombinationHasEverySubset() {
    assertThat(Expert.fullCombination(List.of("a", "b", "c")).stream().map(s -> String.join("", s)))
        .containsExactly("a", "b", "c", "ab", "ac", "bc", "abc");
  }

  @Test
  void refusesAChangedByte() throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve("plp.safetensors"));
    bytes[bytes.length - 2] ^= 1;
    Files.write(folder.resolve("plp.safetensors"), bytes);
    assertRefused("plp.safetensors: is damaged: its checksum");
  }

  @Test
  void refusesAMissingFile() throws IOException {
    Files.delete(folder.resolve("entropy.safetensors"));
    assertRefused("entropy.safetensors: is missing");
    Files.delete(folder.resolve("model.json"));
    assertRefused("is no model");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"formatVersion\": 1|\"formatVersion\": 3|format version 3",
        "\"priors\"|\"other\"|\"priors\" is missing",
        "0.25|0|a prior is 0",
        "\"plp.safetensors\"|\"../plp.safetensors\"|no file inside the model",
        "-2,|-2, -1,|should map",
        "\"name\": \"entropy\"|\"name\": \"entrupy\"|model.json: is damaged: There is no stream 'entropy'",
        "\"iewat\"|\"vote\"|no combination rule"
      })
  void refusesAWrongManifest(String from, String to, String cause) throws IOException {
    edit(from, to);
    assertRefused(cause);
  }

  @Test
  void anUnknownStreamListsTheKnown() {
    assertThatThrownBy(() -> ToyModel.monophones().experts("mfcc"))
        .hasMessageContaining("plp, entropy, plp+entropy, combined");
  }
}
