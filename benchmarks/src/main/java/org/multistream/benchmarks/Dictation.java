package org.multistream.benchmarks;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the figures of docs/sphinx4.md. */
@Command(
    name = "benchmarks/run dictation",
    mixinStandardHelpOptions = true,
    description = {
      "Measure alternatives, confidences, search errors and long recordings.",
      "The data folder must hold fsdd, librispeech-test, noise/test and orders."
    })
final class Dictation extends Measuring {
  enum Part {
    RESULTS,
    BEAMS,
    SPHINX4,
    HOUR,
    THREADS
  }

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "results, beams, sphinx4, hour or threads.")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(names = "--every", paramLabel = "N", description = "Take every Nth recording.")
  private int every = 1;

  public static void main(String[] arguments) {
    new Dictation().exitAfter(arguments);
  }

  @Override
  void measure(Workloads work, String model) throws IOException, InterruptedException {
    SearchFigures search = new SearchFigures(work, model, Math.max(1, every));
    Figures.header();
    for (Part part : EnumSet.copyOf(parts)) {
      switch (part) {
        case RESULTS -> new ResultFigures(work.sets(), model, Math.max(1, every)).print();
        case BEAMS -> search.beams();
        case SPHINX4 -> search.stockSearch();
        case HOUR -> search.hour();
        case THREADS -> search.threads();
      }
    }
  }
}
