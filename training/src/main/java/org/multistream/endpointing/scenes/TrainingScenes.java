package org.multistream.endpointing.scenes;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.multistream.noise.Channel;
import org.multistream.noise.GeneratedNoise;
import org.multistream.noise.Levels;
import org.multistream.noise.NoiseScenes;

/**
 * An endless supply of scenes: commands, read sentences, fluent talk, conversations and no speech
 * at all, in every condition from digital silence to noise that is louder than the speech. Safe to
 * share.
 */
public final class TrainingScenes {
  /** The mean length of a scene. */
  public static final double MEAN_SECONDS = 8;

  /** Pauses up to this long, such as the closure of a stop, are labelled as speech. */
  private static final double PAUSE_SECONDS = 0.15;

  private static final double BABBLE_SHARE = 0.25;

  /**
   * What is said in a scene.
   *
   * <p>Each has its share of the scenes, and the share of its own that are in loud noise.
   */
  private enum Style {
    COMMANDS(0.35, 0.8),
    READING(0.14, 0.3),
    FLUENT(0.12, 0.3),
    CONVERSATION(0.23, 0.12),
    NOTHING(0.16, 0.35);

    private final double share;
    private final double hard;

    Style(double share, double hard) {
      this.share = share;
      this.hard = hard;
    }

    static Style draw(SplittableRandom random) {
      double left = random.nextDouble();
      for (Style style : values()) {
        left -= style.share;
        if (left < 0) {
          return style;
        }
      }
      return NOTHING;
    }
  }

  private final Material material;
  private final NoiseScenes backgrounds;

  public TrainingScenes(Material material) {
    this.material = material;
    backgrounds = new NoiseScenes(Scene.RATE, material.noises(), material.talk(), BABBLE_SHARE);
  }

  /** Draws a scene of 3 to 13 seconds. */
  public Scene draw(SplittableRandom random) {
    double seconds = MEAN_SECONDS * random.nextDouble(0.4, 1.6);
    Style style = Style.draw(random);
    Scene scene =
        switch (style) {
          case CONVERSATION -> Conversations.draw(material, seconds, PAUSE_SECONDS, random);
          case NOTHING -> new Scene(new float[Scene.samples(seconds)], List.of());
          default -> oneSpeaker(style, seconds, random);
        };
    float[] noise = noise(scene.length(), style, random);
    for (int i = 0; i < noise.length; i++) {
      noise[i] += scene.samples()[i];
    }
    Recorder.record(noise, random);
    return scene.heardAs(noise);
  }

  private Scene oneSpeaker(Style style, double seconds, SplittableRandom random) {
    Voice voice =
        material.voice(
            random.nextInt(10) < (style == Style.COMMANDS ? 7 : style == Style.READING ? 1 : 0),
            random);
    double unevenDb = random.nextDouble(0.5, 6);
    double speed = random.nextInt(3) == 0 ? 1 : Channel.logUniform(0.82, 1.28, random);
    int from =
        random.nextInt(style == Style.FLUENT ? 2 : 8) == 0
            ? Scene.samples(random.nextDouble(0.5))
            : 0;
    int to = from + Scene.samples(seconds * speed);
    Track track = new Track();
    if (from == 0 && random.nextInt(style == Style.READING ? 2 : 6) > 0) {
      track.skip(random.nextDouble(0.1, 2));
    }
    while (track.position() < to) {
      double gainDb = unevenDb * random.nextDouble(-1, 1);
      switch (style) {
        case COMMANDS ->
            track.add(string(voice, random), gainDb).skip(Channel.logUniform(0.5, 2.2, random));
        case READING ->
            track
                .add(voice.reading(to - track.position(), random), gainDb)
                .skip(random.nextBoolean() ? 0 : random.nextDouble(1.5));
        default ->
            track
                .add(fluent(voice, random), gainDb)
                .skip(random.nextInt(3) == 0 ? random.nextDouble(0.5) : -0.1);
      }
    }
    Scene scene = track.scene(PAUSE_SECONDS).slice(from, to).speed(speed);
    float[] heard = scene.samples();
    if (random.nextInt(style == Style.COMMANDS ? 6 : 3) == 0) {
      heard = material.room(random).apply(heard);
    }
    if (random.nextInt(4) > 0) {
      Channel.microphone(heard, Scene.RATE, 9, random);
    }
    return scene.heardAs(heard).level();
  }

  private static Scene fluent(Voice voice, SplittableRandom random) {
    Scene passage = voice.passage(random.nextDouble(1, 5), random);
    return random.nextInt(4) == 0 ? passage.tempo(Channel.logUniform(0.7, 1.5, random)) : passage;
  }

  /** Words lose their weak ends by random amounts, or the network would learn to guess them. */
  private static Scene string(Voice voice, SplittableRandom random) {
    Track track = new Track();
    double depthDb = random.nextDouble(20, 36);
    double gapSeconds = random.nextInt(4) == 0 ? 0.3 : 0.05;
    for (int words = random.nextInt(1, 5); words > 0; words--) {
      track.add(voice.word(depthDb + random.nextDouble(-3, 3), random), random.nextDouble(-2, 2));
      track.skip(random.nextDouble(gapSeconds));
    }
    return track.scene(PAUSE_SECONDS);
  }

  private float[] noise(int length, Style style, SplittableRandom random) {
    boolean hard = random.nextDouble() < style.hard;
    float[] noise = new float[length];
    if (hard || random.nextInt(style == Style.READING ? 3 : 10) > 0) {
      double snrDb =
          hard ? random.nextDouble(-6, 11) : 10 + 45 * Math.pow(random.nextDouble(), 1.5);
      // The quietest talker must still be heard.
      snrDb += style == Style.CONVERSATION ? 7 : 0;
      Levels.add(
          noise, background(length, style, random), Scene.SPEECH_POWER / Levels.powerRatio(snrDb));
    }
    int change = random.nextInt(length);
    switch (random.nextInt(25)) {
      case 0 -> Arrays.fill(noise, 0, change / 4, 0);
      case 1 -> quieten(noise, 0, change, random);
      case 2 -> quieten(noise, change, length, random);
      default -> {}
    }
    if (random.nextDouble() < (hard ? 0.08 : 0.3)) {
      Distractions.add(noise, material.noises(), random);
    }
    if (random.nextDouble() < (hard ? 0.08 : style == Style.NOTHING ? 0.85 : 0.35)) {
      Sounds.add(noise, material, random);
    }
    return noise;
  }

  private float[] background(int length, Style style, SplittableRandom random) {
    int kind = random.nextInt(style == Style.NOTHING ? 9 : style == Style.FLUENT ? 11 : 25);
    if (kind > 4) {
      return backgrounds.draw(length, random);
    }
    float[] sound =
        switch (kind) {
          case 0, 1 -> Music.draw(length, random);
          case 2 -> Engines.draw(length, random);
          default -> Sounds.chain(length, material, random);
        };
    Levels.add(
        sound,
        GeneratedNoise.coloured(length, Scene.RATE, random),
        Levels.powerRatio(random.nextDouble(-45, -5)));
    return sound;
  }

  private static void quieten(float[] noise, int from, int to, SplittableRandom random) {
    float gain = (float) Levels.powerRatio(-random.nextDouble(5, 30) / 2);
    for (int i = from; i < to; i++) {
      noise[i] *= gain;
    }
  }
}
