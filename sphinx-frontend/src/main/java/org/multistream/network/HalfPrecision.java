package org.multistream.network;

/** IEEE 754 binary16, which halves the size of stored weights. Java 17 has no conversion for it. */
final class HalfPrecision {
  private static final float LARGEST = 65504;
  private static final float SMALLEST_NORMAL = 0x1p-14f;
  private static final int BIAS_DIFFERENCE = (127 - 15) << 23;

  private HalfPrecision() {}

  /** Rounds to the nearest, ties to even; a value out of range becomes the largest. */
  static short encode(float value) {
    int sign = (Float.floatToRawIntBits(value) >>> 16) & 0x8000;
    float size = Math.min(Math.abs(value), LARGEST);
    if (Float.isNaN(size)) {
      return 0x7e00;
    }
    if (size < SMALLEST_NORMAL) {
      return (short) (sign | (int) Math.rint(size * 0x1p24f));
    }
    int bits = Float.floatToRawIntBits(size) - BIAS_DIFFERENCE;
    return (short) (sign | ((bits + 0xfff + ((bits >> 13) & 1)) >> 13));
  }

  /** The usual case is written out, as this runs before any compiler would inline it. */
  static void decode(short[] halves, float[] values) {
    for (int i = 0; i < halves.length; i++) {
      int half = halves[i];
      int bits = half & 0x7fff;
      values[i] =
          bits < 0x400 || bits >= 0x7c00
              ? decode(halves[i])
              : Float.intBitsToFloat(((bits << 13) + BIAS_DIFFERENCE) | (half & 0x80000000));
    }
  }

  static float decode(short half) {
    int bits = half & 0x7fff;
    float size;
    if (bits < 0x400) {
      size = bits * 0x1p-24f;
    } else if (bits >= 0x7c00) {
      size = bits == 0x7c00 ? Float.POSITIVE_INFINITY : Float.NaN;
    } else {
      size = Float.intBitsToFloat((bits << 13) + BIAS_DIFFERENCE);
    }
    return Float.intBitsToFloat(Float.floatToRawIntBits(size) | ((half & 0x8000) << 16));
  }
}
