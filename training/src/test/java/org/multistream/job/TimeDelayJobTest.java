package org.multistream.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multistream.corpus.CorpusOptions;
import org.multistream.io.InputException;
import org.multistream.model.Model;
import org.multistream.recipe.Recipe;
import org.multistream.testing.ToneCorpus;
import org.multistream.work.Progress;

class TimeDelayJobTest {
  static final String RECIPE =
      """
      corpora: [{path: tones, grammar: word-loop, set-aside-every: 4}]
      features: {streams: [{type: plp, deltas: 0}, {type: entropy, deltas: 0}]}
      hmm: {states: tied, outputs: 12, min-frames: 20}
      time-delay:
        experts:
          - {streams: [plp], width: 8, gates: 8, blocks: 1, taps: [-1, 0, 2]}
          - {streams: [plp, entropy], width: 12, gates: 12, blocks: 2, taps: [-1, 0, 1]}
      criterion: {sequence: 1, combined: 0.3, alone: 0.3, sequence-after: 2}
      schedule: {epochs: 6, batch-size: 150, learning-rate: 0.01}
      finish: {epochs: 4, batch-size: 150, learning-rate: 0.01}
      """;

  @TempDir static Path data;
  @TempDir Path folder;
  private static Path trained;

  @BeforeAll
  static void trainOnce() {
    ToneCorpus.write(data, 1);
    trained = data.resolve("model");
    job(data, trained, null, null, 2, Progress.SILENT).run(Recipe.parse(RECIPE, "r.yaml"));
  }

  private static TrainingJob job(
      Path data, Path out, String from, Path checkpoints, int threads, Progress progress) {
    return new TrainingJob(data, out, from, checkpoints, CorpusOptions.DEFAULT, threads, progress);
  }

  @Test
  void learnsFromTranscriptsAloneAndTunesEveryStream() throws IOException {
    assertThat(ToneSentences.misheard(trained, 1, data, folder)).isZero();
    assertThat(Model.load(trained.toString()).training())
        .containsKeys("set aside, plp with a grammar", "set aside, combined with a grammar");
    assertThat(trained.resolve("checkpoints")).doesNotExist();
  }

  @Test
  void aShortRunOnOneThreadCanBeLengthenedToTheSameModel() {
    Path checkpoints = folder.resolve("checkpoints");
    job(data, folder.resolve("short"), null, checkpoints, 1, Progress.SILENT)
        .run(Recipe.parse(RECIPE.replace("epochs: 6", "epochs: 3"), "r.yaml"));
    Notes notes = new Notes();
    job(data, folder.resolve("long"), null, checkpoints, 1, notes)
        .run(Recipe.parse(RECIPE, "r.yaml"));

    assertThat(notes.all).anyMatch(note -> note.contains("resuming after 3."));
    assertThat(folder.resolve("long/model.json"))
        .hasSameBinaryContentAs(trained.resolve("model.json"));
    assertThat(Model.load(checkpoints.resolve("latest").toString()).streams())
        .containsExactly("plp", "plp+entropy");
  }

  @Test
  void adaptsToAVoiceThatItGotWrong() throws IOException {
    ToneCorpus.write(folder, 1.2);
    String recipe =
        "corpora: [{path: tones, set-aside-every: 0}]\nschedule: {epochs: 12, batch-size: 150, learning-rate: 0.01}";
    job(folder, folder.resolve("mine"), trained.toString(), null, 2, Progress.SILENT)
        .run(Recipe.parse(recipe, "r"));

    assertThat(ToneSentences.misheard(trained, 1.2, data, folder)).isGreaterThanOrEqualTo(10);
    assertThat(ToneSentences.misheard(folder.resolve("mine"), 1.2, data, folder))
        .isLessThanOrEqualTo(2);
  }

  @Test
  void badUtterancesAreCountedAndLeftOut() throws IOException {
    ToneCorpus.write(folder, 1);
    Path text = folder.resolve("tones/text");
    Files.writeString(
        text,
        Files.readString(text)
            .replaceFirst("u0 .*", "u0" + " level".repeat(40))
            .replaceFirst("u1 .*", "u1 \u0434\u0430")
            .replaceFirst("u3 (.*)", "u3 \"$1!\""));
    Files.writeString(folder.resolve("tones/u4.wav"), "RIFF");
    Notes notes = new Notes();
    job(folder, folder.resolve("out"), null, null, 2, notes).run(Recipe.parse(RECIPE, "r.yaml"));

    assertThat(notes.all)
        .anyMatch(note -> note.contains("do not align") && note.contains("1 (0/u0)"))
        .anyMatch(note -> note.contains("cannot be pronounced: 1 (u1)"))
        .anyMatch(note -> note.startsWith("Left out: ") && note.contains("u4.wav"));
    assertThat(ToneSentences.misheard(folder.resolve("out"), 1, data, folder)).isZero();
  }

  @Test
  void listsTheFaultsOfTheRecipeBeforeAnyWork() {
    String recipe =
        RECIPE
                .replace("taps: [-1, 0, 2]", "taps: [0, 3]")
                .replace("grammar: word-loop", "language-model: none.lm")
            + "epoks: 3\n";

    assertThatThrownBy(
            () ->
                job(data, folder, null, null, 1, Progress.SILENT)
                    .run(Recipe.parse(recipe, "r.yaml")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("equally far ahead", "none.lm", "epoks");
  }
}
