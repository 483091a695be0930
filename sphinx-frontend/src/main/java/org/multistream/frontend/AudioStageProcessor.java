package org.multistream.frontend;

import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DoubleData;
import edu.cmu.sphinx.frontend.endpoint.SpeechClassifiedData;
import org.jspecify.annotations.Nullable;
import org.multistream.audio.Blocks;
import org.multistream.audio.Resampler;
import org.multistream.features.FeatureExtractor;
import org.multistream.features.FeatureOptions;
import org.multistream.io.Internal;
import org.multistream.spectrum.FrameSink;

/**
 * The base of processors that take audio ({@code DoubleData} at any rate) and give frames ({@code
 * FloatData}): it resamples, extracts features and runs any further stages. A frame's rate and
 * first sample are those of the original audio.
 */
@Internal
public abstract class AudioStageProcessor extends StageProcessor {
  /** The loudest sample taken, as in audio files: sums of squares must stay finite as floats. */
  private static final double MAX_SAMPLE = 0x1p31;

  private float[] block = new float[0];
  private @Nullable Chain chain;
  private long origin;

  /** For subclasses. */
  protected AudioStageProcessor() {}

  /** Returns the features to extract from audio that arrives at {@code inputRate}. */
  protected abstract FeatureOptions featureOptions(int inputRate);

  /** Returns the stages that features pass through on their way to {@code output}; here, none. */
  protected FrameSink afterFeatures(FrameSink output) {
    return output;
  }

  @Override
  final void push(Data data) {
    Data plain = data instanceof SpeechClassifiedData marked ? marked.getDoubleData() : data;
    if (!(plain instanceof DoubleData audio)) {
      throw misplaced(
          data.getClass().getSimpleName() + " instead of audio",
          "Put it straight after the source of audio or the endpointer.");
    }
    if (arrive(audio.getSampleRate(), audio.getFirstSampleNumber(), audio.getCollectTime())) {
      origin = audio.getFirstSampleNumber();
    }
    if (chain == null) {
      chain = newChain(audio.getSampleRate());
    }
    Resampler resampler = chain.resampler();
    double[] samples = audio.getValues();
    block = Blocks.grown(block, Math.min(samples.length, Blocks.LARGEST));
    for (int done = 0; done < samples.length; done += block.length) {
      int count = Math.min(block.length, samples.length - done);
      for (int i = 0; i < count; i++) {
        double sample = samples[done + i];
        block[i] = Math.abs(sample) <= MAX_SAMPLE ? (float) sample : 0;
      }
      resampler.accept(block, 0, count);
    }
  }

  private Chain newChain(int inputRate) {
    FeatureOptions options = featureOptions(inputRate);
    int rate = options.sampleRate();
    FrameSink output = (values, first) -> emit(values, origin + first * inputRate / rate);
    FeatureExtractor extractor = new FeatureExtractor(options, afterFeatures(output));
    return new Chain(new Resampler(inputRate, rate, extractor), extractor);
  }

  @Override
  final void finishStage() {
    if (chain != null) {
      chain.resampler().finish();
      chain.extractor().finish();
    }
  }

  @Override
  final void dropStage() {
    chain = null;
  }

  private record Chain(Resampler resampler, FeatureExtractor extractor) {}
}
