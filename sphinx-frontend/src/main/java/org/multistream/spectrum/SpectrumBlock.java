package org.multistream.spectrum;

import org.multistream.io.Internal;

/** A spectrum that was found together with others, on all of which a stage may work at once. */
@Internal
public interface SpectrumBlock extends Spectrum {
  /** Returns a number that is the same for the frames of one block, and differs for the next. */
  long block();

  /** Returns the number of frames in the block. */
  int frames();

  /** Returns the index of this frame among them. */
  int lane();

  /** Returns one bin's power in each of them. Do not change the array. */
  float[] bin(int bin);
}
