package org.multistream.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import org.multistream.io.InputException;
import org.multistream.io.Internal;

/** How one uncompressed sample is stored. The names are those of {@code ffmpeg -f}. */
public enum PcmEncoding {
  U8(1),
  S8(1),
  S16LE(2),
  S16BE(2),
  S24LE(3),
  S24BE(3),
  S32LE(4),
  S32BE(4),
  F32LE(4),
  F32BE(4),
  F64LE(8),
  F64BE(8),
  MULAW(1),
  ALAW(1);

  static final float FULL_SCALE = 32768;

  private final int bytes;

  PcmEncoding(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the encoding with this name, in any letter case. */
  public static PcmEncoding named(String name) {
    try {
      return valueOf(name.strip().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "There is no sample encoding \""
              + name
              + "\". Choose one of "
              + Arrays.toString(values()).toLowerCase(Locale.ROOT)
              + ".",
          e);
    }
  }

  static PcmEncoding signed(int bytes, boolean bigEndian) throws UnsupportedAudio {
    return switch (bytes) {
      case 1 -> S8;
      case 2 -> bigEndian ? S16BE : S16LE;
      case 3 -> bigEndian ? S24BE : S24LE;
      case 4 -> bigEndian ? S32BE : S32LE;
      default -> throw new UnsupportedAudio("integer samples of " + bytes + " bytes");
    };
  }

  static PcmEncoding floating(int bytes, boolean bigEndian) throws UnsupportedAudio {
    return switch (bytes) {
      case 4 -> bigEndian ? F32BE : F32LE;
      case 8 -> bigEndian ? F64BE : F64LE;
      default -> throw new UnsupportedAudio("floating-point samples of " + bytes + " bytes");
    };
  }

  boolean isFloatingPoint() {
    return name().startsWith("F");
  }

  /** Returns the size of one sample. */
  @Internal
  public int bytes() {
    return bytes;
  }

  /** Converts the first {@code count} samples of {@code in} to the 16-bit scale. */
  @Internal
  public void decode(byte[] in, float[] out, int count) {
    boolean big = name().endsWith("BE");
    ByteBuffer view =
        ByteBuffer.wrap(in).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (bytes == 2) {
      short[] samples = new short[count];
      view.asShortBuffer().get(samples);
      for (int i = 0; i < count; i++) {
        out[i] = samples[i];
      }
      return;
    }
    for (int i = 0, at = 0; i < count; i++, at += bytes) {
      out[i] =
          switch (this) {
            case U8 -> ((in[at] & 0xff) - 128) * 256f;
            case S8 -> in[at] * 256f;
            case S16LE, S16BE -> view.getShort(at);
            case S24LE -> view.getShort(at + 1) + (in[at] & 0xff) / 256f;
            case S24BE -> view.getShort(at) + (in[at + 2] & 0xff) / 256f;
            case S32LE, S32BE -> view.getInt(at) / 65536f;
            case F32LE, F32BE -> view.getFloat(at) * FULL_SCALE;
            case F64LE, F64BE -> (float) (view.getDouble(at) * FULL_SCALE);
            case MULAW -> muLaw(in[at]);
            case ALAW -> aLaw(in[at]);
          };
    }
  }

  /** Expands an ITU-T G.711 µ-law code. */
  static int muLaw(int code) {
    int bits = ~code;
    int magnitude = ((((bits & 15) << 3) + 132) << ((bits >> 4) & 7)) - 132;
    return (bits & 128) != 0 ? -magnitude : magnitude;
  }

  /** Expands an ITU-T G.711 A-law code. */
  static int aLaw(int code) {
    int bits = code ^ 0x55;
    int segment = (bits >> 4) & 7;
    int step = ((bits & 15) << 4) + 8;
    int magnitude = segment == 0 ? step : (step + 256) << (segment - 1);
    return (bits & 128) != 0 ? magnitude : -magnitude;
  }
}
