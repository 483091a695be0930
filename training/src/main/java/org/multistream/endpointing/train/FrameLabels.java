package org.multistream.endpointing.train;

import java.util.Arrays;
import org.multistream.endpoint.Segment;
import org.multistream.endpoint.detect.NeuralFeatures;
import org.multistream.endpointing.scenes.Scene;
import org.multistream.spectrum.Framing;

/**
 * What the network is taught to say of each frame of a scene.
 *
 * @param untilSpeech the frames until the next whose middle lies in speech, up to a limit; 0 in
 *     speech
 * @param phones the phone that is spoken, or {@link #NO_PHONE}
 */
record FrameLabels(byte[] untilSpeech, short[] phones) {
  static final short NO_PHONE = -1;

  /** How many frames ahead each of the {@link SpeechNetwork}'s answers reaches. */
  private static final int[] REACH = {0, 3, 12};

  private static final Framing FRAMING = NeuralFeatures.FRAMING;

  static FrameLabels of(Scene scene) {
    int frames = (int) FRAMING.frames(scene.length());
    byte[] until = new byte[frames];
    Arrays.fill(until, Byte.MAX_VALUE);
    for (Segment segment : scene.speech()) {
      Arrays.fill(
          until, frameFrom(segment.start(), frames), frameFrom(segment.end(), frames), (byte) 0);
    }
    short[] phones = new short[frames];
    Arrays.fill(phones, NO_PHONE);
    for (Scene.Phone phone : scene.phones()) {
      Arrays.fill(
          phones, frameFrom(phone.start(), frames), frameFrom(phone.end(), frames), phone.index());
    }
    for (int t = frames - 2; t >= 0; t--) {
      until[t] = (byte) Math.min(until[t], until[t + 1] + 1);
      phones[t] = until[t] == 0 ? phones[t] : NO_PHONE;
    }
    return new FrameLabels(until, phones);
  }

  int frames() {
    return untilSpeech.length;
  }

  /** Returns the truth of one of the network's answers. */
  boolean holds(int frame, int answer) {
    return untilSpeech[frame] <= REACH[answer];
  }

  private static int frameFrom(long sample, int frames) {
    long frame = FRAMING.frameAt(sample - FRAMING.centreSample(0) - 1) + 1;
    return (int) Math.max(0, Math.min(frames, frame));
  }
}
