package org.multistream.endpoint;

import java.util.Arrays;
import org.multistream.audio.Blocks;
import org.multistream.audio.SampleSink;
import org.multistream.endpoint.detect.SegmentRules;
import org.multistream.io.Internal;

/**
 * Passes on the audio of each segment, with its padding, as soon as it is known to belong there,
 * and drops the rest. Where two segments' padding would overlap they share the pause equally, so no
 * sample is passed on twice.
 */
@Internal
public final class SpeechGate implements SampleSink {
  /** Where the audio goes. Positions are samples of the original audio. */
  public interface Output extends SampleSink {
    /** A padded segment begins at {@code sample}; its audio follows. */
    void open(long sample);

    /** The speech itself is over, and lay here. */
    default void found(Segment speech) {}

    /** The padded segment is over; {@code sample} is the one after its last. */
    void close(long sample);
  }

  private static final int SLICE = Blocks.LARGEST;
  private static final long NOT_ENDED = -1;

  private final Endpointer endpointer;
  private final Output output;
  private final long padding;

  /** The audio from {@link #bufferStart} to {@link #received}. */
  private float[] buffer = new float[SLICE / 2];

  private long bufferStart;
  private long received;

  /** Audio before this sample has been passed on or dropped. */
  private long passed;

  private boolean open;
  private long speechEnd = NOT_ENDED;

  /** Takes audio at {@code sampleRate}, and passes it on at that rate. */
  public SpeechGate(EndpointOptions options, int sampleRate, Output output) {
    this.output = output;
    endpointer =
        new Endpointer(
            options,
            sampleRate,
            new SegmentListener() {
              @Override
              public void started(long sample) {
                begin(sample);
              }

              @Override
              public void ended(Segment segment) {
                speechEnd = segment.end();
                output.found(segment);
              }
            });
    padding = endpointer.settings().samples(SegmentRules.PADDING, sampleRate);
  }

  @Override
  public void accept(float[] samples, int offset, int length) {
    for (int done = 0; done < length; done += SLICE) {
      int count = Math.min(SLICE, length - done);
      store(samples, offset + done, count);
      endpointer.accept(samples, offset + done, count);
      long settled = endpointer.settled();
      if (speechEnd != NOT_ENDED && settled >= speechEnd + 2 * padding) {
        end(speechEnd + padding);
      }
      if (open) {
        pass(endpointer.certain(padding));
      } else {
        passed = Math.max(passed, settled - padding);
      }
    }
  }

  /** Ends the audio, closes an open segment, and gets ready for new audio. */
  public void finish() {
    endpointer.finish();
    if (open) {
      end(Math.min(received, speechEnd + padding));
    }
    reset();
  }

  /** Forgets the audio so far, without a word to the output. */
  public void reset() {
    endpointer.reset();
    bufferStart = 0;
    received = 0;
    passed = 0;
    open = false;
    speechEnd = NOT_ENDED;
  }

  private void begin(long sample) {
    if (open) {
      end(Math.min(speechEnd + padding, (speechEnd + sample) / 2));
    }
    passed = Math.max(passed, sample - padding);
    open = true;
    output.open(passed);
  }

  private void end(long sample) {
    pass(sample);
    open = false;
    speechEnd = NOT_ENDED;
    output.close(sample);
  }

  private void pass(long until) {
    while (passed < until) {
      int count = (int) Math.min(SLICE, until - passed);
      output.accept(buffer, (int) (passed - bufferStart), count);
      passed += count;
    }
  }

  private void store(float[] samples, int offset, int length) {
    if (received - bufferStart + length > buffer.length) {
      int kept = (int) (received - passed);
      System.arraycopy(buffer, (int) (passed - bufferStart), buffer, 0, kept);
      bufferStart = passed;
      if (kept + length > buffer.length * 0.75) {
        buffer = Arrays.copyOf(buffer, 3 * ((kept + length) / 2));
      }
    }
    System.arraycopy(samples, offset, buffer, (int) (received - bufferStart), length);
    received += length;
  }
}
