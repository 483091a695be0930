package org.multistream.audio;

/** Mono audio that is read a block at a time, as floats on the 16-bit scale. */
public interface AudioSource extends AutoCloseable {
  /** Returns the samples per second. */
  int sampleRate();

  /**
   * Waits for at least one sample and stores those at hand, up to {@code length}.
   *
   * @return how many were stored, or -1 at the end
   */
  int read(float[] buffer, int offset, int length);

  /** Reads to the end, passing each block to {@code sink}, and returns the number of samples. */
  default long transferTo(SampleSink sink) {
    float[] block = new float[Blocks.LARGEST];
    long total = 0;
    for (int n = read(block, 0, block.length); n >= 0; n = read(block, 0, block.length)) {
      sink.accept(block, 0, n);
      total += n;
    }
    return total;
  }

  /** Returns the rest of this audio at another rate. Closing the result closes this source. */
  default AudioSource resampled(int rate) {
    return rate == sampleRate() ? this : new ResampledSource(this, rate);
  }

  @Override
  void close();
}
