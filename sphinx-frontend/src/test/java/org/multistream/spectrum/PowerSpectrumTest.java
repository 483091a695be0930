package org.multistream.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multistream.io.InputException;

class PowerSpectrumTest {
  @ParameterizedTest
  @CsvSource({
    "200, 80, 0, false, HAMMING, 0.54",
    "256, 256, 0.97, true, HANN, 0.5",
    "30, 75, 0.5, false, RECTANGULAR, 1",
    "2, 1, 0, false, HAMMING, 0.54"
  })
  void everyFrameEqualsTheDirectTransform(
      int length, int shift, double k, boolean removeOffset, Window window, double level) {
    Random random = new Random(length);
    float[] samples = new float[700];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (3 + random.nextGaussian());
    }
    Framing framing = new Framing(8000, length, shift);
    List<Long> positions = new ArrayList<>();
    FrameSink check =
        (power, first) -> {
          assertThat(first).isEqualTo((long) positions.size() * shift);
          positions.add(first);
          double mean = 0;
          for (int n = 0; removeOffset && n < length; n++) {
            mean += samples[(int) first + n] / (double) length;
          }
          for (int bin = 0; bin < framing.bins(); bin++) {
            double re = 0;
            double im = 0;
            for (int n = 0; n < length; n++) {
              double x = samples[(int) first + n] - mean;
              x -= k * (samples[(int) first + Math.max(n - 1, 0)] - mean);
              x *= level - (1 - level) * Math.cos(2 * Math.PI * n / (length - 1));
              re += x * Math.cos(2 * Math.PI * n * bin / framing.fftSize());
              im += x * Math.sin(2 * Math.PI * n * bin / framing.fftSize());
            }
            assertThat(Math.sqrt(power[bin])).isCloseTo(Math.hypot(re, im), within(1e-4));
          }
        };
    PowerSpectrum spectrum =
        new PowerSpectrum(framing, new SpectrumOptions(removeOffset, k, window), check);
    for (int at = 0; at < samples.length; at += 7) {
      spectrum.accept(samples, at, 7);
    }
    assertThat(positions).hasSize((700 - length) / shift + 1).hasSize((int) framing.frames(700));
  }

  @ParameterizedTest
  @CsvSource({"400, 160", "30, 75", "4, 1", "1000, 40000"})
  void blocksOfAnySizeGiveTheSameBitsAndEnergies(int length, int shift) {
    Random random = new Random(shift);
    float[] samples = new float[length + 150 * shift];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (3 + random.nextGaussian());
    }
    Framing framing = new Framing(16000, length, shift);

    List<String> byFrame = frames(framing, samples, () -> 1 + shift / 2);

    assertThat(byFrame).hasSize(151);
    assertThat(frames(framing, samples, () -> samples.length)).isEqualTo(byFrame);
    assertThat(frames(framing, samples, () -> random.nextInt(20 * shift))).isEqualTo(byFrame);
  }

  private static List<String> frames(Framing framing, float[] samples, IntSupplier blocks) {
    List<String> frames = new ArrayList<>();
    PowerSpectrum[] spectrum = new PowerSpectrum[1];
    spectrum[0] =
        new PowerSpectrum(
            framing,
            new SpectrumOptions(true, 0.97, Window.HAMMING),
            (power, first) ->
                frames.add(first + " " + spectrum[0].rawEnergy() + " " + Arrays.hashCode(power)));
    for (int at = 0, count; at < samples.length; at += count) {
      count = Math.min(blocks.getAsInt(), samples.length - at);
      spectrum[0].accept(samples, at, count);
    }
    return frames;
  }

  @Test
  void durationsRoundDownAndTheTransformIsTheNextPowerOfTwo() {
    assertThat(Framing.ofMillis(22_050, 25, 10)).isEqualTo(new Framing(22_050, 551, 220));
    assertThat(Framing.ofMillis(10_000, 25.6, 4.1)).isEqualTo(new Framing(10_000, 256, 41));
    assertThat(new Framing(8000, 256, 80).fftSize()).isEqualTo(256);
    assertThat(new Framing(8000, 257, 80).fftSize()).isEqualTo(512);
    assertThat(new Framing(8000, 200, 80).frames(199)).isZero();
    assertThatThrownBy(() -> Framing.ofMillis(8000, 25, Double.NaN))
        .isInstanceOf(InputException.class);
  }
}
