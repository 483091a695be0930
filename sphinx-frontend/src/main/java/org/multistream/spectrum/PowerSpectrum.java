package org.multistream.spectrum;

import java.util.Arrays;
import java.util.Objects;
import org.multistream.io.Internal;

/**
 * Cuts samples into frames and sends on each frame's power spectrum |X(k)|², {@link Framing#bins}
 * values without any scaling. How the samples are divided among calls has no effect on the result.
 * One instance serves one stream of audio at a time.
 */
@Internal
public final class PowerSpectrum implements SpectrumBlock {
  /** The most frames that are transformed at once, and the most values that they may have. */
  private static final int LANES = 128;

  private static final int LANE_VALUES = 1 << 16;

  private final Framing framing;
  private final SpectrumOptions options;
  private final FrameSink sink;
  private final int lanes;
  private final float[] window;
  private final float[] offsets;
  private final double[] sums;

  /** These three grow with the blocks that arrive, so that live audio needs little memory. */
  private FourierLanes fourier;

  private float[] held;
  private float[][] spectra;

  /** Samples in hand; negative while skipping a gap between frames. */
  private int filled;

  /** The lane of the frame that the sink is given. */
  private int current;

  private int blockFrames;
  private long blocks;
  private long firstSample;

  /** Uses a Hamming window and no pre-emphasis. */
  public PowerSpectrum(Framing framing, FrameSink sink) {
    this(framing, SpectrumOptions.DEFAULT, sink);
  }

  /** Sends spectra to {@code sink}. */
  public PowerSpectrum(Framing framing, SpectrumOptions options, FrameSink sink) {
    this.framing = framing;
    this.options = options;
    this.sink = sink;
    lanes =
        Math.max(1, Math.min(LANES, LANE_VALUES / Math.max(framing.fftSize(), framing.shift())));
    fourier = new FourierLanes(framing.fftSize(), 1);
    held = new float[framing.length()];
    window = options.window().weights(framing.length());
    offsets = new float[lanes];
    sums = new double[lanes];
    spectra = new float[1][framing.bins()];
  }

  /** Takes the next samples, on the 16-bit scale. */
  public void accept(float[] samples, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, samples.length);
    reserve((int) Math.min(lanes, framing.frames((long) filled + length)));
    int end = offset + length;
    for (int at = offset; at < end; ) {
      int count = Math.min(end - at, filled < 0 ? -filled : held.length - filled);
      if (filled >= 0) {
        System.arraycopy(samples, at, held, filled, count);
      }
      at += count;
      filled += count;
      if (filled >= framing.length()) {
        send((int) framing.frames(filled));
      }
    }
  }

  /** Ends the utterance, dropping samples too few for a frame, and finishes the sink. */
  public void finish() {
    reset();
    sink.finish();
  }

  /** Forgets the samples in hand and counts from zero again. The sink is not told. */
  public void reset() {
    filled = 0;
    firstSample = 0;
  }

  @Override
  public float[] power() {
    return spectra[current];
  }

  @Override
  public long block() {
    return blocks;
  }

  @Override
  public int frames() {
    return blockFrames;
  }

  @Override
  public int lane() {
    return current;
  }

  @Override
  public float[] bin(int bin) {
    return fourier.powers(bin);
  }

  @Override
  public double rawEnergy() {
    double offset = offsets[current];
    int start = current * framing.shift();
    double energy = 0;
    for (int n = start; n < start + window.length; n++) {
      energy += (held[n] - offset) * (held[n] - offset);
    }
    return energy;
  }

  private void reserve(int frames) {
    if (frames > fourier.lanes()) {
      int room = Math.min(lanes, Integer.highestOneBit(frames - 1) << 1);
      fourier = new FourierLanes(framing.fftSize(), room);
      spectra = new float[room][framing.bins()];
      held = Arrays.copyOf(held, (room - 1) * framing.shift() + framing.length());
    }
  }

  private void send(int frames) {
    for (int n = 0; n < window.length; n++) {
      gather(n, frames);
    }
    if (options.removeOffset()) {
      findOffsets(frames);
    }
    for (int n = window.length - 1; n >= 0; n--) {
      taper(n, frames);
    }
    fourier.transform(window.length, frames);
    fourier.get(frames, spectra);
    blocks++;
    blockFrames = frames;
    for (int lane = 0; lane < frames; lane++) {
      current = lane;
      sink.accept(spectra[lane], firstSample);
      firstSample += framing.shift();
    }
    filled -= frames * framing.shift();
    if (filled > 0) {
      System.arraycopy(held, frames * framing.shift(), held, 0, filled);
    }
  }

  /**
   * Fills the row of one sample of every frame. Where frames overlap, an earlier row has most of
   * it.
   */
  private void gather(int n, int frames) {
    float[] row = fourier.row(n);
    int shift = framing.shift();
    int lane = 0;
    if (n >= shift) {
      lane = frames - 1;
      System.arraycopy(fourier.row(n - shift), 1, row, 0, lane);
    }
    for (; lane < frames; lane++) {
      row[lane] = held[lane * shift + n];
    }
  }

  private void findOffsets(int frames) {
    Arrays.fill(sums, 0, frames, 0);
    for (int n = 0; n < window.length; n++) {
      add(fourier.row(n), frames);
    }
    for (int lane = 0; lane < frames; lane++) {
      offsets[lane] = (float) (sums[lane] / window.length);
    }
  }

  private void add(float[] row, int frames) {
    for (int lane = 0; lane < frames; lane++) {
      sums[lane] += row[lane];
    }
  }

  /** Prepares a row, while the row before it is still as it was gathered. */
  private void taper(int n, int frames) {
    float[] row = fourier.row(n);
    float weight = window[n];
    float k = (float) options.preEmphasis();
    if (k == 0) {
      for (int lane = 0; lane < frames; lane++) {
        row[lane] = (row[lane] - offsets[lane]) * weight;
      }
      return;
    }
    float[] before = fourier.row(Math.max(0, n - 1));
    for (int lane = 0; lane < frames; lane++) {
      row[lane] = (row[lane] - offsets[lane] - k * (before[lane] - offsets[lane])) * weight;
    }
  }
}
