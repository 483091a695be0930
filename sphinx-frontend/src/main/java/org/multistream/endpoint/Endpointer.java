package org.multistream.endpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.multistream.audio.Audio;
import org.multistream.audio.Blocks;
import org.multistream.audio.Resampler;
import org.multistream.audio.SampleSink;
import org.multistream.endpoint.detect.Detector;
import org.multistream.endpoint.detect.EndpointModel;
import org.multistream.endpoint.detect.Meter;
import org.multistream.endpoint.detect.Settings;
import org.multistream.endpoint.detect.Trace;
import org.multistream.io.InputException;
import org.multistream.io.Internal;
import org.multistream.spectrum.Framing;

/**
 * Finds the segments of speech in one stream of audio at a time, in bounded memory. How the audio
 * is divided among calls does not change them. Not safe for use by several threads.
 *
 * <pre>{@code
 * Endpointer endpointer = new Endpointer(EndpointOptions.defaults(), 16000, System.out::println);
 * endpointer.accept(samples, 0, samples.length); // as often as audio arrives
 * endpointer.finish();
 * }</pre>
 */
public final class Endpointer implements SampleSink {
  private static final int LOWEST_RATE = 8000;

  /** Far above any recording, and low enough that no sum of squares overflows a float. */
  private static final float LARGEST_SAMPLE = 1e12f;

  private final EndpointModel model;
  private final Settings settings;
  private final int sampleRate;
  private final SegmentListener listener;
  private final Trace trace;
  private float[] block = new float[0];
  private Chain chain;
  private long received;

  /** Takes audio at {@code sampleRate}, on the 16-bit scale, and counts in its samples. */
  public Endpointer(EndpointOptions options, int sampleRate, SegmentListener listener) {
    this(options, sampleRate, listener, Trace.NONE);
  }

  /** Also shows {@code trace} the values that the decisions rest on. */
  @Internal
  public Endpointer(
      EndpointOptions options, int sampleRate, SegmentListener listener, Trace trace) {
    if (sampleRate < LOWEST_RATE && !options.method().equals(EndpointOptions.NONE)) {
      throw new InputException(
          "Endpointing needs audio of at least 8000 Hz, not "
              + sampleRate
              + ". Resample it first.");
    }
    this.model = options.load();
    this.settings = options.resolve(model);
    this.sampleRate = sampleRate;
    this.listener = listener;
    this.trace = trace;
    chain = newChain();
  }

  /** Returns the segments of a whole recording. */
  public static List<Segment> segments(EndpointOptions options, Audio audio) {
    List<Segment> segments = new ArrayList<>();
    Endpointer endpointer = new Endpointer(options, audio.sampleRate(), segments::add);
    endpointer.accept(audio.samples(), 0, audio.samples().length);
    endpointer.finish();
    return segments;
  }

  /** Takes the next samples. One that is not a number, or absurdly large, counts as zero. */
  @Override
  public void accept(float[] samples, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, samples.length);
    for (int done = 0; done < length; done += Blocks.LARGEST) {
      int count = Math.min(Blocks.LARGEST, length - done);
      block = Blocks.grown(block, count);
      System.arraycopy(samples, offset + done, block, 0, count);
      for (int i = 0; i < count; i++) {
        if (!(Math.abs(block[i]) <= LARGEST_SAMPLE)) {
          block[i] = 0;
        }
      }
      received += count;
      chain.resampler.accept(block, 0, count);
    }
  }

  /** Ends the audio: reports what is left, closes an open segment, and gets ready for new audio. */
  public void finish() {
    chain.resampler.finish();
    chain.meter.finish();
    chain.segmenter.finish(received);
    reset();
  }

  /** Forgets the audio so far, without a word to the listener, and counts from zero again. */
  public void reset() {
    if (received > 0) {
      received = 0;
      chain = newChain();
    }
  }

  /** Returns the sample before which no boundary is still to be reported. */
  long settled() {
    return chain.segmenter.settled();
  }

  /** Returns the sample up to which the audio so far is sure to be in the latest padded segment. */
  long certain(long padding) {
    return Math.min(received, chain.segmenter.certain(padding));
  }

  Settings settings() {
    return settings;
  }

  private Chain newChain() {
    Detector detector = settings.detector();
    Framing framing = detector.framing(sampleRate);
    Segmenter segmenter = new Segmenter(settings, framing, sampleRate, listener);
    Meter meter =
        detector.meter(
            model, settings, framing, detector.judge(settings, framing, segmenter, trace));
    return new Chain(new Resampler(sampleRate, framing.sampleRate(), meter), meter, segmenter);
  }

  private record Chain(Resampler resampler, Meter meter, Segmenter segmenter) {}
}
