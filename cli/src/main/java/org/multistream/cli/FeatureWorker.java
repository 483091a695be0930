package org.multistream.cli;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.multistream.audio.AudioSource;
import org.multistream.audio.Blocks;
import org.multistream.corpus.AudioInput;
import org.multistream.endpoint.detect.Meter;
import org.multistream.export.FeatureStore;
import org.multistream.export.FrameLayout;
import org.multistream.spectrum.FrameSink;

/** Writes one recording's features after another, keeping its stages while the rate is the same. */
final class FeatureWorker implements Batch.Worker<FeatureStore.Written> {
  private record Chain(int inputRate, FrameLayout layout, Meter meter) {}

  private final IntFunction<FeatureJob> jobs;
  private final FeatureStore store;
  private @Nullable Chain chain;

  private final float[] block = new float[Blocks.LARGEST];

  private FrameSink file = (values, firstSample) -> {};

  FeatureWorker(IntFunction<FeatureJob> jobs, FeatureStore store) {
    this.jobs = jobs;
    this.store = store;
  }

  @Override
  public void process(AudioInput input, AudioSource audio, Consumer<FeatureStore.Written> emit) {
    Chain stages = chainFor(audio.sampleRate());
    Consumer<FrameSink> producer =
        sink -> {
          file = sink;
          for (int n; (n = audio.read(block, 0, block.length)) >= 0; ) {
            stages.meter().accept(block, 0, n);
          }
          stages.meter().finish();
        };
    emit.accept(store.write(input.id(), stages.layout(), producer));
  }

  private Chain chainFor(int inputRate) {
    if (chain == null || chain.inputRate() != inputRate) {
      FeatureJob job = jobs.apply(inputRate);
      FrameSink last = (values, firstSample) -> file.accept(values, firstSample);
      chain = new Chain(inputRate, job.layout(), job.stages().open(inputRate, last));
    }
    return chain;
  }
}
