package org.multistream.endpointing.scenes;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.multistream.noise.Channel;
import org.multistream.noise.Levels;

/**
 * Makes up motors, saws, insects and creaking hinges. Like a voice, they are pulses through
 * resonances, with a pitch that moves. Unlike a voice's, their resonances stay where they are.
 */
final class Engines {
  /** The pitch is worked out once for this many samples. */
  private static final int STEP = 16;

  private Engines() {}

  /** Returns one that idles, speeds up and labours, at unit power. */
  static float[] draw(int length, SplittableRandom random) {
    float[] pulses = Levels.setPower(pulses(length, random), 1);
    float[] sound = pulses.clone();
    Channel.tilt(sound, random.nextDouble(-1, 0.8));
    for (int count = random.nextInt(1, 6); count > 0; count--) {
      Levels.add(
          sound,
          resonance(
              pulses, Channel.logUniform(150, 3600, random), Channel.logUniform(40, 700, random)),
          Levels.powerRatio(random.nextDouble(-3, 18)));
    }
    return Levels.setPower(sound, 1);
  }

  /** Each pulse is followed by a hiss that dies away. Both grow with the pitch. */
  private static float[] pulses(int length, SplittableRandom random) {
    double idleHertz = Channel.logUniform(25, 260, random);
    double octaves = random.nextDouble(0.1, 2.2);
    double inertia = STEP / (Scene.RATE * Channel.logUniform(0.04, 0.8, random));
    double changes = STEP / (Scene.RATE * Channel.logUniform(0.12, 2, random));
    double wander = Channel.logUniform(0.0005, 0.012, random);
    double jitter = Channel.logUniform(0.001, 0.05, random);
    double shimmer = Channel.logUniform(0.03, 0.7, random);
    double hiss = Channel.logUniform(0.005, 0.25, random);
    double swell = random.nextDouble(0.3, 3);
    double wanted = random.nextDouble();
    double throttle = random.nextDouble();
    double period = 0;
    double gain = 0;
    double due = 0;
    double burst = 0;
    float[] out = new float[length + 1];
    for (int i = 0; i < length; i++) {
      if (i % STEP == 0) {
        wanted = random.nextDouble() < changes ? random.nextDouble() : wanted;
        throttle += inertia * (wanted - throttle) + wander * random.nextGaussian();
        period = Scene.RATE / (idleHertz * Math.pow(2, octaves * throttle));
        gain = Math.exp(swell * throttle);
      }
      if (due < i + 1) {
        burst = gain * Math.exp(shimmer * random.nextGaussian());
        double late = Math.max(0, due - i);
        out[i] += (float) (burst * (1 - late));
        out[i + 1] += (float) (burst * late);
        due += period * (1 + jitter * random.nextGaussian());
      }
      burst *= 0.97;
      out[i] += (float) (hiss * (burst + 0.3 * gain) * random.nextDouble(-1, 1));
    }
    return Arrays.copyOf(out, length);
  }

  private static float[] resonance(float[] samples, double hertz, double widthHertz) {
    double radius = Math.exp(-Math.PI * widthHertz / Scene.RATE);
    float first = (float) (2 * radius * Math.cos(2 * Math.PI * hertz / Scene.RATE));
    float second = (float) (radius * radius);
    float[] out = new float[samples.length];
    for (int i = 2; i < out.length; i++) {
      out[i] = samples[i] - samples[i - 2] + first * out[i - 1] - second * out[i - 2];
    }
    return out;
  }
}
