package org.multistream.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.multistream.io.AtomicFiles;
import org.multistream.io.InputException;
import org.multistream.model.Model;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What the commands of {@code benchmarks/run} share: data, a model and a scratch folder. */
abstract class Measuring implements Callable<Integer> {
  @Option(names = "--data", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}.")
  private Path data = Path.of("data");

  @Option(names = "--model", paramLabel = "NAME|DIR", description = "Default: ${DEFAULT-VALUE}.")
  private String model = Model.GENERAL;

  abstract void measure(Workloads work, String model) throws Exception;

  void exitAfter(String[] arguments) {
    System.exit(new CommandLine(this).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    Path scratch = Files.createTempDirectory("multistream-benchmarks");
    try {
      measure(new Workloads(data.toAbsolutePath(), scratch), model);
      return 0;
    } catch (InputException e) {
      System.err.println("benchmarks: " + e.getMessage());
      return 1;
    } finally {
      AtomicFiles.delete(scratch);
    }
  }
}
