package org.multistream.endpointing.scenes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multistream.endpoint.Segment;
import org.multistream.noise.Levels;
import org.multistream.spectrum.Framing;
import org.multistream.speech.Clip;
import org.multistream.speech.PhoneTrack;

class ScenesTest {
  private static float[] tone(double hertz, int from, int to, int length, int rate) {
    float[] samples = new float[length];
    for (int i = from; i < to; i++) {
      samples[i] = (float) (3000 * Math.sin(2 * Math.PI * hertz * i / rate));
    }
    return samples;
  }

  private static double hertz(Scene scene) {
    Segment span = scene.speech().get(0);
    long rises =
        IntStream.range((int) span.start() + 1, (int) span.end())
            .filter(i -> scene.samples()[i - 1] < 0 && scene.samples()[i] >= 0)
            .count();
    return (double) rises * Scene.RATE / (double) span.length();
  }

  @Test
  void speedMovesThePitchAndTempoKeepsIt() {
    Scene scene =
        new Scene(tone(200, 2000, 6000, 8000, Scene.RATE), List.of(new Segment(2000, 6000)));
    for (Scene slow : List.of(scene.speed(0.5), scene.tempo(0.5))) {
      assertEquals(List.of(new Segment(4000, 12_000)), slow.speech());
      assertEquals(4000, (double) EnergyLabels.word(slow.samples(), 20).get(0).start(), 250);
      assertEquals(12_000, (double) EnergyLabels.word(slow.samples(), 20).get(0).end(), 250);
    }
    assertEquals(100, hertz(scene.speed(0.5)), 3);
    assertEquals(200, hertz(scene.tempo(0.5)), 6);
  }

  @Test
  void enginesAreAtUnitPowerAndFollowFromTheSeed() {
    for (int seed = 0; seed < 200; seed++) {
      float[] sound = Engines.draw(Scene.RATE, new SplittableRandom(seed));
      assertEquals(1, Levels.power(sound), 0.01);
      assertArrayEquals(sound, Engines.draw(Scene.RATE, new SplittableRandom(seed)));
    }
  }

  @Test
  void alignedSpeechNeedsBothAPhoneAndPower(@TempDir Path folder) throws IOException {
    // A word from 0.5 to 1 s, which the aligner spreads from 0.3 to 1.2 s, and a knock at 1.6 s.
    float[] word = tone(300, 8000, 16_000, 32_000, 16_000);
    float[] knock = tone(500, 25_600, 27_200, 32_000, 16_000);
    ByteBuffer bytes = ByteBuffer.allocate(2 * word.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < word.length; i++) {
      bytes.putShort((short) (word[i] + knock[i]));
    }
    Clip clip =
        new Clip(
            "a",
            0,
            false,
            List.of("a"),
            Files.write(folder.resolve("a.pcm"), bytes.array()),
            0,
            word.length);
    Take take =
        new AlignedTake(
            clip,
            new PhoneTrack(new short[] {0, 5, 0}, new int[] {30, 120, 198}),
            0,
            Framing.ofMillis(16_000, 25, 10));

    Scene part = take.slice(800, take.length());
    assertEquals(1, part.speech().size());
    assertEquals(3200, (double) part.speech().get(0).start(), 80);
    assertEquals(7200, (double) part.speech().get(0).end(), 80);
    assertEquals(List.of(new Scene.Phone(1660, 8860, (short) 5)), part.phones());
    assertEquals(1, part.speechPower() / Scene.SPEECH_POWER, 0.001);
  }
}
