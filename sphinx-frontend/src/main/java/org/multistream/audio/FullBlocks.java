package org.multistream.audio;

import org.jspecify.annotations.Nullable;
import org.multistream.io.InputException;

/** Fills every block that is asked for, from a source that never has to wait for its samples. */
final class FullBlocks implements AudioSource {
  private final AudioSource source;

  /** What went wrong in the middle of a block, which waits until the samples before it are out. */
  private @Nullable InputException fault;

  FullBlocks(AudioSource source) {
    this.source = source;
  }

  @Override
  public int sampleRate() {
    return source.sampleRate();
  }

  @Override
  public int read(float[] buffer, int offset, int length) {
    InputException earlier = fault;
    if (earlier != null) {
      fault = null;
      throw earlier;
    }
    int filled = source.read(buffer, offset, length);
    try {
      for (int count = filled; count > 0 && filled < length; filled += Math.max(0, count)) {
        count = source.read(buffer, offset + filled, length - filled);
      }
    } catch (InputException e) {
      fault = e;
    }
    return filled;
  }

  @Override
  public void close() {
    source.close();
  }
}
