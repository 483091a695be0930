package org.multistream.benchmarks;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multistream.io.InputException;
import org.multistream.io.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times Multistream and its peers in one run, and prints the ratios. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    description = {
      "Time Multistream beside its peers. Run it on an idle Linux machine.",
      "The data folder must hold an4, librispeech-test, noise/test and orders."
    })
final class Comparison extends Measuring {
  enum Part {
    FRONTEND,
    EXPERTS,
    FEATURES,
    DICTATION,
    AN4,
    ORDERS,
    SPOT,
    START
  }

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "frontend, experts, features, dictation, an4, orders, spot or start.")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--quick",
      description =
          "Minutes, not an hour: the peers hear a part of each set, and the front end has one round.")
  private boolean quick;

  @Option(
      names = "--earlier",
      paramLabel = "FILE",
      description = "The launcher of an earlier release, whose start is timed too.")
  private @Nullable Path earlier;

  public static void main(String[] arguments) {
    new Comparison().exitAfter(arguments);
  }

  @Override
  void measure(Workloads work, String model) throws Exception {
    checkPeers();
    Processes processes = new Processes(work, model, quick);
    System.out.println(machine() + "; model `" + model + "`.\n");
    Table.header();
    for (Part part : EnumSet.copyOf(parts)) {
      switch (part) {
        case FRONTEND -> Stages.frontEnd(quick ? 1 : 3);
        case EXPERTS -> Stages.experts(model);
        case FEATURES -> processes.features();
        case DICTATION -> processes.dictation();
        case AN4 -> processes.an4();
        case ORDERS -> processes.orders();
        case SPOT -> processes.spot();
        case START -> processes.coldStart(earlier);
      }
    }
  }

  private static void checkPeers() {
    List<String> path =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    boolean installed =
        Stream.of("sphinx_fe", "pocketsphinx_batch", "pocketsphinx_continuous", Timing.GNU_TIME)
            .allMatch(
                tool ->
                    path.stream().anyMatch(in -> Files.isExecutable(Path.of(in).resolve(tool))));
    if (!installed || !Files.isDirectory(Processes.EN_US)) {
      throw new InputException(
          "a peer is missing. On Debian: apt install sphinxbase-utils pocketsphinx"
              + " pocketsphinx-en-us time");
    }
  }

  private static String machine() {
    List<String> info = TextFiles.lines(Path.of("/proc/cpuinfo"));
    String name =
        info.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    boolean wide = info.stream().anyMatch(line -> line.contains("avx512f"));
    return name
        + (wide ? " with AVX-512, " : ", ")
        + Runtime.getRuntime().availableProcessors()
        + " cores; Java "
        + System.getProperty("java.version");
  }
}
