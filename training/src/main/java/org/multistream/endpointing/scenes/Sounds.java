package org.multistream.endpointing.scenes;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.multistream.endpoint.Segment;
import org.multistream.noise.Channel;
import org.multistream.noise.Levels;

/**
 * Sounds that a detector of energy or pitch takes for speech: recorded ones, music, tones and
 * engines.
 */
final class Sounds {
  /** What follows or precedes a word this closely may be part of it. */
  private static final int CLEARANCE = Scene.samples(0.12);

  private static final int FADE = Scene.samples(0.02);
  private static final int TRIES = 12;

  private Sounds() {}

  /**
   * Adds a few to {@code samples}, each from 25 dB below the common level of speech to above it.
   */
  static void add(float[] samples, Material material, SplittableRandom random) {
    double levelDb = random.nextDouble(-20, 3);
    for (int count = 1 + (int) (random.nextDouble(0.4) * samples.length / Scene.RATE);
        count > 0;
        count--) {
      float[] sound = one(material, random);
      Channel.microphone(sound, Scene.RATE, 8, random);
      sound = random.nextInt(4) == 0 ? material.room(random).apply(sound) : sound;
      Levels.setPower(
          sound, Scene.SPEECH_POWER * Levels.powerRatio(levelDb + random.nextDouble(-5, 3)));
      int at = random.nextInt(6) == 0 ? 0 : random.nextInt(samples.length);
      for (int i = 0; i < Math.min(sound.length, samples.length - at); i++) {
        int edge = Math.min(i + FADE / 2, sound.length - i);
        samples[at + i] += sound[i] * Math.min(1, (float) edge / FADE);
      }
    }
  }

  /** Returns recorded sounds one after another, at unit power. */
  static float[] chain(int length, Material material, SplittableRandom random) {
    Track track = new Track();
    while (track.position() < length) {
      track.add(
          new Scene(Levels.setPower(recorded(material, random), 1), List.of()),
          random.nextDouble(-10, 0));
    }
    float[] sounds = Arrays.copyOf(track.scene(0).samples(), length);
    Channel.microphone(sounds, Scene.RATE, 8, random);
    return Levels.setPower(sounds, 1);
  }

  private static float[] one(Material material, SplittableRandom random) {
    int length = Scene.samples(Channel.logUniform(0.3, 4, random));
    return switch (random.nextInt(12)) {
      case 0 -> Music.draw(length, random);
      case 1, 2 -> Tones.draw(length, random);
      case 3, 4 -> pause(material, random);
      case 5, 6 -> Engines.draw(2 * length, random);
      default -> recorded(material, random);
    };
  }

  private static float[] recorded(Material material, SplittableRandom random) {
    if (material.sounds().isEmpty()) {
      return Tones.draw(Scene.RATE, random);
    }
    float[] whole = material.sounds().get(random.nextInt(material.sounds().size()));
    int from = random.nextBoolean() ? 0 : random.nextInt(whole.length / 2 + 1);
    int to = Math.min(whole.length, from + Scene.samples(random.nextDouble(1, 6)));
    float[] sound =
        Playback.speed(Arrays.copyOfRange(whole, from, to), Channel.logUniform(0.72, 1.4, random));
    if (random.nextInt(8) == 0) {
      float[] forwards = sound.clone();
      for (int i = 0; i < sound.length; i++) {
        sound[i] = forwards[sound.length - 1 - i];
      }
    }
    return sound.length > 0 ? sound : new float[1];
  }

  /** What a speaker's microphone picked up between two phrases: breath, lips, a chair, a mouse. */
  private static float[] pause(Material material, SplittableRandom random) {
    for (int i = 0; i < TRIES; i++) {
      Take take = material.voice(false, random).take(random);
      List<Segment> speech = take.speech();
      int next = random.nextInt(speech.size());
      long from = next == 0 ? 0 : speech.get(next - 1).end() + CLEARANCE;
      long to = speech.get(next).start() - CLEARANCE / 2;
      if (to - from > 2L * CLEARANCE) {
        return take.slice(from, to).samples();
      }
    }
    return recorded(material, random);
  }
}
