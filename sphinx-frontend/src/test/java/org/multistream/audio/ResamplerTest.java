package org.multistream.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplerTest {
  private static final int[] RATES = {8000, 11025, 16000, 22050, 44101, 48000, 192000};

  private static Audio tone(double hertz, int rate) {
    float[] samples = new float[rate / 4];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (10000 * Math.sin(2 * Math.PI * hertz * i / rate));
    }
    return new Audio(samples, rate);
  }

  private static float[] middle(Audio audio) {
    return Arrays.copyOfRange(audio.samples(), audio.sampleRate() / 20, audio.sampleRate() / 5);
  }

  @ParameterizedTest
  @CsvSource({"16000,8000", "8000,16000", "44100,8000", "192000,8000", "44101,16000", "8001,48000"})
  void aToneInThePassBandKeepsItsLevelAndPhase(int from, int to) {
    for (double share : new double[] {0.01, 0.5, 0.88}) {
      double hertz = share * Math.min(from, to) / 2;
      assertThat(
              Recordings.agreementDb(
                  middle(tone(hertz, to)), middle(tone(hertz, from).resample(to))))
          .isGreaterThan(70);
    }
  }

  @ParameterizedTest
  @CsvSource({"16000,8000", "44100,8000", "192000,8000", "44101,16000"})
  void aToneAboveTheNewNyquistFrequencyIsRemoved(int from, int to) {
    for (double share : new double[] {1.04, 1.3, 1.9}) {
      for (float sample : middle(tone(share * to / 2, from).resample(to))) {
        assertThat(Math.abs(sample)).isLessThan((float) (10000 * Math.pow(10, -75 / 20.0)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"16000,8000", "8000,44100"})
  void aDcOffsetStaysFlatToBothEnds(int from, int to) {
    float[] samples = new float[500];
    Arrays.fill(samples, 10000);
    for (float sample : new Audio(samples, from).resample(to).samples()) {
      assertThat(sample).isBetween(9998f, 10002f);
    }
  }

  @Property(tries = 60, seed = "1")
  void anyChunkingGivesTheSameSamples(
      @ForAll long seed, @ForAll @IntRange(max = 45_000) int length) {
    SplittableRandom random = new SplittableRandom(seed);
    Audio audio = Recordings.glide(RATES[random.nextInt(RATES.length)], length);
    int to = RATES[random.nextInt(3)];
    FloatBuffer out =
        FloatBuffer.allocate((int) Math.ceil((double) length * to / audio.sampleRate()));
    Resampler resampler = new Resampler(audio.sampleRate(), to, out::put);
    resampler.accept(audio.samples(), 0, length / 2);
    resampler.reset();
    out.clear();
    for (int at = 0, size; at < length; at += size) {
      size = Math.min(length - at, random.nextInt(1 << random.nextInt(14)));
      resampler.accept(audio.samples(), at, size);
    }
    resampler.finish();
    assertThat(out.remaining()).isZero();
    assertThat(out.array())
        .isEqualTo(audio.resample(to).samples())
        .isEqualTo(Audio.read(audio.source().resampled(to)).samples());
  }

  @Property(tries = 20, seed = "2")
  void anyGainPassesThrough(@ForAll @IntRange(min = -30, max = 16) int exponent) {
    Audio audio = Recordings.glide(22050, 2000);
    float[] expected = audio.resample(8000).samples();
    for (float[] samples : new float[][] {audio.samples(), expected}) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] = Math.scalb(samples[i], exponent);
      }
    }
    assertThat(Recordings.agreementDb(expected, audio.resample(8000).samples())).isGreaterThan(120);
  }
}
