package org.multistream.audio;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Changes the sample rate with a polyphase Kaiser-windowed sinc filter.
 *
 * <p>Output sample {@code n} is the band-limited signal at input position {@code n * from / to}, so
 * there is no delay and times carry over. Positions are exact fractions and never drift. The audio
 * is taken to hold its first and last values beyond its ends, so a DC offset makes no click. How
 * the input is cut into blocks does not change the output. Equal rates pass the samples through
 * untouched.
 */
public final class Resampler implements SampleSink {

  private final SampleSink sink;
  private final boolean identity;
  private final SincFilter filter;
  private final @Nullable FilterRuns runs;
  private float[] input;
  private float[] output = new float[0];
  private int filled;
  private int start;
  private int phase;

  /** Converts from {@code from} to {@code to} samples a second, into {@code sink}. */
  public Resampler(int from, int to, SampleSink sink) {
    if (from <= 0 || to <= 0) {
      throw new IllegalArgumentException("Rates must be positive, not " + from + " and " + to);
    }
    this.sink = sink;
    this.identity = from == to;
    this.filter = SincFilter.of(from, to);
    this.runs = !identity && FilterRuns.suits(filter) ? new FilterRuns(filter) : null;
    this.input = new float[filter.taps()];
    reset();
  }

  /** Returns how many samples come out in all when {@code length} go in. */
  public static long outputLength(long length, int from, int to) {
    return (length * to + from - 1) / from;
  }

  @Override
  public void accept(float[] samples, int offset, int length) {
    if (identity) {
      sink.accept(samples, offset, length);
      return;
    }
    int block = Math.min(length, Blocks.LARGEST);
    input = Blocks.grown(input, filter.taps() + block);
    output =
        Blocks.grown(
            output,
            (int) Math.min(Blocks.LARGEST, outputLength(block, filter.down(), filter.up())));
    if (filled == 0 && length > 0) {
      filled = filter.taps() / 2 - 1;
      Arrays.fill(input, 0, filled, samples[offset]);
    }
    for (int done = 0; done < length; ) {
      if (filled + block > input.length) {
        System.arraycopy(input, start, input, 0, filled - start);
        filled -= start;
        start = 0;
      }
      int count = Math.min(length - done, input.length - filled);
      System.arraycopy(samples, offset + done, input, filled, count);
      filled += count;
      done += count;
      emit();
    }
  }

  /** Emits the samples that were waiting for later input, and gets ready for new audio. */
  public void finish() {
    if (filled > 0) {
      float[] held = new float[filter.taps() / 2];
      Arrays.fill(held, input[filled - 1]);
      accept(held, 0, held.length);
    }
    reset();
  }

  /** Forgets the audio so far. */
  public void reset() {
    filled = 0;
    start = 0;
    phase = 0;
  }

  private void emit() {
    int up = filter.up();
    int wholeStep = filter.down() / up;
    int phaseStep = filter.down() % up;
    int last = filled - filter.taps();
    while (start <= last) {
      // One block goes out for each that came in, if it fits: later stages work a block at a time.
      int count = 0;
      while (start <= last && count < output.length) {
        int periods = runs == null ? 0 : runs.apply(input, start, phase, last, output, count);
        if (periods > 0) {
          start += periods * filter.down();
          count += periods * up;
          continue;
        }
        output[count++] = filter.apply(input, start, phase);
        start += wholeStep;
        phase += phaseStep;
        if (phase >= up) {
          phase -= up;
          start++;
        }
      }
      sink.accept(output, 0, count);
    }
  }
}
