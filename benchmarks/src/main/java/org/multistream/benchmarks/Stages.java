package org.multistream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.multistream.model.Model;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The rows that JMH measures, each figure in a warmed JVM of its own. */
final class Stages {
  private static final String STOCK = "Stock Sphinx4's PLP";

  /** What the experts score at once, of a recording and of live audio. */
  private static final double BLOCK_SECONDS = 1.92;

  private static final double LIVE_SECONDS = 0.12;

  private Stages() {}

  /** The pipelines take turns, so that a slow spell of the machine does not fall on one alone. */
  static void frontEnd(int rounds) throws RunnerException {
    String[] names = {"stock-plp", "statics", "endpointer"};
    double[][] speeds = new double[names.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < names.length; i++) {
        speeds[i][round] = pipeline(names[i]);
      }
    }
    Arrays.stream(speeds).forEach(Arrays::sort);
    double stock = speeds[0][rounds / 2];
    beside(stock, "PLP and entropy, 37 statics, warmed", speeds[1][rounds / 2]);

    beside(stock, "The default endpointer, warmed", speeds[2][rounds / 2]);
  }

  static void experts(String model) throws RunnerException {
    int block = Model.load(model).outputFraming().framesIn(BLOCK_SECONDS);
    int live = Model.load(model).outputFraming().framesIn(LIVE_SECONDS);
    double vector = gigaflops("vector", model, block);
    products(
        "The experts' products, " + block + " frames at a time",
        vector,
        "OpenBLAS `sgemm`",
        gigaflops("sgemm", model, block));
    products(
        "The same without the Vector API", gigaflops("scalar", model, block), "With it", vector);
    products(
        "The same for live audio, " + live + " frames",
        gigaflops("vector", model, live),
        "OpenBLAS `sgemm`",
        gigaflops("sgemm", model, live));
  }

  private static void products(String work, double ours, String peer, double theirs) {
    Table.row(work, whole(ours, "GFLOPS"), peer, whole(theirs, "GFLOPS"), ours / theirs);
  }

  private static double gigaflops(String kernel, String model, int frames) throws RunnerException {
    long weights =
        Model.load(model).experts(Model.COMBINED).stream()
            .flatMap(expert -> expert.layers().stream())
            .mapToLong(layer -> layer.weights().length)
            .sum();
    return 2e-9
        * frames
        * weights
        * median(
            "ExpertsBenchmark." + kernel, Map.of("model", model, "frames", String.valueOf(frames)));
  }

  private static void beside(double stock, String work, double ours) {
    Table.row(work, whole(ours, "× real time"), STOCK, whole(stock, "× real time"), ours / stock);
  }

  private static String whole(double value, String unit) {
    return String.format(Locale.ROOT, "%,.0f %s", value, unit);
  }

  private static double pipeline(String name) throws RunnerException {
    return median("PipelineBenchmark", Map.of("pipeline", name));
  }

  private static double median(String benchmark, Map<String, String> parameters)
      throws RunnerException {
    var options = new OptionsBuilder().include(benchmark).shouldFailOnError(true);
    parameters.forEach(options::param);
    // Even a silent run passes on what its JVM prints, which would land in the table.
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    return new Runner(
            options.build(), OutputFormatFactory.createFormatInstance(nowhere, VerboseMode.SILENT))
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }
}
