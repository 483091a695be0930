package org.multistream.audio;

import java.util.Arrays;
import org.multistream.io.Internal;

/**
 * The size of the blocks in which audio passes from stage to stage. Spectra and networks cost least
 * when many frames arrive at once. A stage's buffers grow with the blocks that it is given, so live
 * audio needs little memory.
 */
@Internal
public final class Blocks {
  /** The samples beyond which a block gains nothing: 128 frames at 16 kHz. */
  public static final int LARGEST = 20_480;

  private Blocks() {}

  /** Returns the buffer, or if it holds fewer than {@code wanted} samples, a longer copy. */
  public static float[] grown(float[] buffer, int wanted) {
    return buffer.length >= wanted
        ? buffer
        : Arrays.copyOf(buffer, Math.max(wanted, Math.min(LARGEST, 2 * buffer.length)));
  }
}
