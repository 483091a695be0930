package org.multistream.features;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.multistream.io.InputException;
import org.multistream.spectrum.Framing;
import org.multistream.spectrum.SpectrumOptions;

/**
 * Everything that decides the features. A frame is the streams in order, each as statics, deltas,
 * accelerations. Dimensions and offsets are worked out on each call: keep them out of inner loops.
 *
 * @param sampleRate the rate at which the audio is analysed
 * @param frameLengthMs the length of a frame
 * @param frameShiftMs the time from one frame to the next
 * @param streams at least one, with different names
 * @param spectrum what is done to a frame before its transform
 * @param deltaWindow frames on each side in the regression that gives each derivative
 */
public record FeatureOptions(
    int sampleRate,
    double frameLengthMs,
    double frameShiftMs,
    List<StreamOptions> streams,
    SpectrumOptions spectrum,
    int deltaWindow) {
  private static final int MAX_DELTA_WINDOW = 50;

  /** Checks that every stream can be computed at this rate. */
  public FeatureOptions {
    Objects.requireNonNull(spectrum, "spectrum");
    streams = List.copyOf(streams);
    if (streams.isEmpty()) {
      throw new InputException("There are no feature streams. Name at least one, such as plp.");
    }
    if (deltaWindow < 1 || deltaWindow > MAX_DELTA_WINDOW) {
      throw new InputException(
          "The delta window is "
              + deltaWindow
              + " frames. Choose 1 to "
              + MAX_DELTA_WINDOW
              + "; 2 is usual.");
    }
    Framing framing = Framing.ofMillis(sampleRate, frameLengthMs, frameShiftMs);
    Set<String> names = new HashSet<>();
    for (StreamOptions stream : streams) {
      if (!names.add(stream.name())) {
        throw new InputException(
            "Two streams are called " + stream.name() + ". Drop one or give it another name.");
      }
      stream.create(framing);
    }
  }

  /** Uses a Hamming window, and two frames on each side for the derivatives. */
  public FeatureOptions(
      int sampleRate, double frameLengthMs, double frameShiftMs, List<StreamOptions> streams) {
    this(sampleRate, frameLengthMs, frameShiftMs, streams, SpectrumOptions.DEFAULT, 2);
  }

  /** Returns the streams over 25 ms frames, 10 ms apart. */
  public static FeatureOptions of(int sampleRate, StreamOptions... streams) {
    return new FeatureOptions(sampleRate, 25, 10, List.of(streams));
  }

  /** Returns a {@link StreamList}, such as {@code plp+entropy}, over 25 ms frames, 10 ms apart. */
  public static FeatureOptions of(int sampleRate, String streams) {
    return new FeatureOptions(sampleRate, 25, 10, StreamList.parse(streams));
  }

  /**
   * Returns Misra and Bourlard's features at 8 kHz: 39 PLP with mean removal, then 72 entropy. Any
   * DC offset is removed first.
   */
  public static FeatureOptions paper() {
    return of(
            8000,
            StreamOptions.of("plp").withNormalization(Normalization.MEAN),
            StreamOptions.of("entropy"))
        .withOffsetRemoval(true);
  }

  /** Returns a copy that does, or does not, subtract each frame's mean before its transform. */
  public FeatureOptions withOffsetRemoval(boolean remove) {
    SpectrumOptions changed =
        new SpectrumOptions(remove, spectrum.preEmphasis(), spectrum.window());
    return new FeatureOptions(
        sampleRate, frameLengthMs, frameShiftMs, streams, changed, deltaWindow);
  }

  /** Returns a copy that analyses at another rate. */
  public FeatureOptions withSampleRate(int rate) {
    return new FeatureOptions(rate, frameLengthMs, frameShiftMs, streams, spectrum, deltaWindow);
  }

  /** Returns a copy with other streams. */
  public FeatureOptions withStreams(List<StreamOptions> others) {
    return new FeatureOptions(
        sampleRate, frameLengthMs, frameShiftMs, others, spectrum, deltaWindow);
  }

  /** Returns the frames' length and shift in samples. */
  public Framing framing() {
    return Framing.ofMillis(sampleRate, frameLengthMs, frameShiftMs);
  }

  /** Returns the stream of that name. */
  public StreamOptions stream(String name) {
    List<String> names = new ArrayList<>();
    for (StreamOptions stream : streams) {
      if (stream.name().equals(name)) {
        return stream;
      }
      names.add(stream.name());
    }
    throw new InputException(
        "There is no stream '" + name + "'. Choose from " + String.join(", ", names) + ".");
  }

  /** Returns the number of values in a frame. */
  public int dimension() {
    return widthOfFirst(streams.size());
  }

  /** Returns the number of one stream's values in a frame. */
  public int dimension(String stream) {
    return stream(stream).dimension();
  }

  /** Returns where a stream's values start in a frame. */
  public int offset(String stream) {
    String name = stream(stream).name();
    return widthOfFirst(streams.stream().map(StreamOptions::name).toList().indexOf(name));
  }

  private int widthOfFirst(int count) {
    int width = 0;
    for (StreamOptions stream : streams.subList(0, count)) {
      width += stream.dimension();
    }
    return width;
  }
}
