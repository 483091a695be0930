package org.multistream.features;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multistream.audio.Audio;
import org.multistream.audio.SampleSink;
import org.multistream.io.Internal;
import org.multistream.spectrum.FrameSink;
import org.multistream.spectrum.PowerSpectrum;
import org.multistream.spectrum.Spectrum;

/**
 * Turns samples into feature frames: one spectrum, every stream's statics, their normalisation,
 * then their derivatives. Memory is bounded, and how the samples are divided among calls has no
 * effect on the result. One instance serves one stream of audio at a time, and can be used again.
 */
public final class FeatureExtractor implements SampleSink {
  private final FeatureStream[] streams;

  /** Where each stream's statics start among all statics; the last entry is their total. */
  private final int[] starts;

  private final float[] statics;
  private final PowerSpectrum spectrum;
  private final @Nullable Consumer<float[]> distortion;

  /** What the streams are shown. A frame that may be distorted must not be seen in its block. */
  private final Spectrum shown;

  private final Normalizer normalizer;
  private final List<Deltas> deltas = new ArrayList<>();

  /** Sends frames of {@link FeatureOptions#dimension()} values to {@code sink}. */
  public FeatureExtractor(FeatureOptions options, FrameSink sink) {
    this(options, null, sink);
  }

  /** Lets training change each power spectrum, in place, before the streams see it. */
  @Internal
  public FeatureExtractor(
      FeatureOptions options, @Nullable Consumer<float[]> distortion, FrameSink sink) {
    this.distortion = distortion;
    streams = new FeatureStream[options.streams().size()];
    starts = new int[streams.length + 1];
    int[] orders = new int[streams.length];
    int highestOrder = 0;
    for (int i = 0; i < streams.length; i++) {
      StreamOptions stream = options.streams().get(i);
      streams[i] = stream.create(options.framing());
      starts[i + 1] = starts[i] + stream.staticDimension();
      orders[i] = stream.deltaOrder();
      highestOrder = Math.max(highestOrder, orders[i]);
    }
    statics = new float[starts[streams.length]];
    FrameSink next = new ByStream(starts, orders, new float[options.dimension()], sink);
    for (int order = highestOrder; order > 0; order--) {
      Deltas stage =
          new Deltas(order * statics.length, statics.length, options.deltaWindow(), next);
      deltas.add(stage);
      next = stage;
    }
    normalizer = new Normalizer(options, next);
    spectrum = new PowerSpectrum(options.framing(), options.spectrum(), this::analyse);
    shown = distortion == null ? spectrum : new Alone(spectrum);
  }

  /** Returns the frames of a whole recording, resampled first if its rate is not the options'. */
  public static float[][] extract(FeatureOptions options, Audio audio) {
    List<float[]> frames = new ArrayList<>();
    FeatureExtractor extractor =
        new FeatureExtractor(options, (values, firstSample) -> frames.add(values.clone()));
    float[] samples = audio.resample(options.sampleRate()).samples();
    extractor.accept(samples, 0, samples.length);
    extractor.finish();
    return frames.toArray(new float[0][]);
  }

  /** Takes the next samples, on the 16-bit scale and at the options' rate. */
  @Override
  public void accept(float[] samples, int offset, int length) {
    spectrum.accept(samples, offset, length);
  }

  /** Sends the frames held back, finishes the sink, and makes ready for the next utterance. */
  public void finish() {
    normalizer.finish();
    reset();
  }

  /** Abandons the utterance. The sink is not told. */
  public void reset() {
    spectrum.reset();
    normalizer.reset();
    deltas.forEach(Deltas::reset);
    for (FeatureStream stream : streams) {
      stream.reset();
    }
  }

  private void analyse(float[] power, long firstSample) {
    if (distortion != null) {
      distortion.accept(power);
    }
    for (int i = 0; i < streams.length; i++) {
      streams[i].compute(shown, statics, starts[i]);
    }
    normalizer.accept(statics, firstSample);
  }

  private record Alone(Spectrum frame) implements Spectrum {
    @Override
    public float[] power() {
      return frame.power();
    }

    @Override
    public double rawEnergy() {
      return frame.rawEnergy();
    }
  }

  /** Regroups a frame from all statics, all deltas, … to one stream after another. */
  private record ByStream(int[] starts, int[] orders, float[] frame, FrameSink sink)
      implements FrameSink {
    @Override
    public void accept(float[] values, long firstSample) {
      int at = 0;
      for (int i = 0; i < orders.length; i++) {
        int size = starts[i + 1] - starts[i];
        for (int order = 0; order <= orders[i]; order++, at += size) {
          System.arraycopy(values, order * starts[orders.length] + starts[i], frame, at, size);
        }
      }
      sink.accept(frame, firstSample);
    }

    @Override
    public void finish() {
      sink.finish();
    }
  }
}
