package org.multistream.packet;

import java.util.Objects;
import org.multistream.audio.Blocks;
import org.multistream.audio.RawFormat;
import org.multistream.audio.SampleSink;

/**
 * Turns packets of any size into blocks of mono samples. What is not a number, or is absurdly loud,
 * becomes zero. It belongs to one thread.
 */
public final class PacketDecoder implements SampleSink {
  private static final int DECODED_AT_ONCE = 4096;

  /** The loudest sample taken, as in audio files: sums of squares must stay finite as floats. */
  private static final float MAX_SAMPLE = 0x1p31f;

  private final RawFormat format;
  private final SampleSink sink;
  private final byte[] bytes;
  private float[] block;
  private int held;

  /** Sends the mean of the channels to {@code sink}. */
  public PacketDecoder(RawFormat format, SampleSink sink) {
    this.format = format;
    this.sink = sink;
    block = new float[Math.max(1, DECODED_AT_ONCE / format.channels()) * format.channels()];
    bytes = new byte[block.length * format.encoding().bytes()];
  }

  /** Takes the next bytes, which may end in the middle of a sample. */
  public void accept(byte[] packet, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, packet.length);
    int channels = format.channels();
    int frameBytes = channels * format.encoding().bytes();
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, bytes.length - held);
      System.arraycopy(packet, offset + done, bytes, held, count);
      done += count;
      int frames = (held + count) / frameBytes;
      held = (held + count) % frameBytes;
      format.encoding().decode(bytes, block, frames * channels);
      System.arraycopy(bytes, frames * frameBytes, bytes, 0, held);
      for (int i = 0; i < frames; i++) {
        float sum = 0;
        for (int c = 0; c < channels; c++) {
          sum += block[i * channels + c];
        }
        block[i] = sum / channels;
      }
      emit(frames);
    }
  }

  /** Takes the next samples of one channel, on the 16-bit scale. */
  @Override
  public void accept(float[] samples, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, samples.length);
    block = Blocks.grown(block, Math.min(length, Blocks.LARGEST));
    for (int done = 0; done < length; ) {
      int count = Math.min(block.length, length - done);
      System.arraycopy(samples, offset + done, block, 0, count);
      done += count;
      emit(count);
    }
  }

  private void emit(int count) {
    for (int i = 0; i < count; i++) {
      block[i] = Math.abs(block[i]) <= MAX_SAMPLE ? block[i] : 0;
    }
    sink.accept(block, 0, count);
  }
}
