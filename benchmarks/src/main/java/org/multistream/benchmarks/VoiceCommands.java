package org.multistream.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.multistream.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the figures of docs/voice-commands.md. */
@Command(
    name = "benchmarks/run commands",
    mixinStandardHelpOptions = true,
    description = {
      "Measure rejection, tags, wake words and live streams, with default settings.",
      "The data folder must hold fsdd, librispeech-test, librispeech-test-clean, noise/test, orders and wake-words."
    })
final class VoiceCommands extends Measuring {
  enum Part {
    GRAMMARS,
    LIVE,
    WAKE,
    POCKETSPHINX
  }

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "grammars, live, wake or pocketsphinx.")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Where the mixed audio stays. Default: ${DEFAULT-VALUE}.")
  private Path work = Path.of("target", "voice-commands");

  public static void main(String[] arguments) {
    new VoiceCommands().exitAfter(arguments);
  }

  @Override
  void measure(Workloads data, String model) throws IOException, InterruptedException {
    CommandSets sets = data.sets();
    Figures.header();
    for (Part part : EnumSet.copyOf(parts)) {
      switch (part) {
        case GRAMMARS -> new GrammarFigures(sets, Model.load(model)).print();
        case LIVE -> new LiveFigures(sets, Model.load(model)).print();
        case WAKE -> new WakeFigures(sets, Files.createDirectories(work)).ours(model);
        case POCKETSPHINX -> new WakeFigures(sets, Files.createDirectories(work)).pocketSphinx();
      }
    }
  }
}
