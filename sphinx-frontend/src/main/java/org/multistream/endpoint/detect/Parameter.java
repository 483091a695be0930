package org.multistream.endpoint.detect;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.multistream.io.InputException;

/**
 * One setting of a detector. A choice among words is held as the word's index.
 *
 * @param initial the paper's value where it gives one; where fitting starts
 * @param min the least that a user may set
 * @param max the most that a user may set
 * @param choices the words, or none for a number
 * @param grid makes the values of {@link #search}, which is too slow to do at every start
 * @param measured whether the meter reads it, so that a change means measuring again
 */
public record Parameter(
    String name,
    double initial,
    double min,
    double max,
    List<String> choices,
    Supplier<List<Double>> grid,
    boolean measured) {

  static Parameter number(String name, double initial, double min, double max) {
    return new Parameter(name, initial, min, max, List.of(), List::of, false);
  }

  /** The first word is the default. */
  static Parameter choice(String name, String... words) {
    return new Parameter(name, 0, 0, words.length - 1, List.of(words), List::of, false);
  }

  /** Has fitting try from {@code low} to {@code high} in equal steps. */
  Parameter fitSteps(double low, double high, double step) {
    return new Parameter(name, initial, min, max, choices, () -> steps(low, high, step), measured);
  }

  private static List<Double> steps(double low, double high, double step) {
    Double[] values = new Double[(int) Math.round((high - low) / step) + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          BigDecimal.valueOf(step)
              .multiply(BigDecimal.valueOf(i))
              .add(BigDecimal.valueOf(low))
              .doubleValue();
    }
    return List.of(values);
  }

  /** Has fitting try {@code count} values of two digits from {@code low} up, in equal ratios. */
  Parameter fitRatios(double low, double high, int count) {
    return new Parameter(
        name, initial, min, max, choices, () -> ratios(low, high, count), measured);
  }

  private static List<Double> ratios(double low, double high, int count) {
    Double[] values = new Double[count];
    for (int i = 0; i < count; i++) {
      double value = low * Math.pow(high / low, i / (count - 1.0));
      values[i] = BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
    }
    return List.of(values);
  }

  /** Returns the values that fitting tries; none for a setting that it leaves alone. */
  public List<Double> search() {
    return grid.get();
  }

  Parameter inMeter() {
    return new Parameter(name, initial, min, max, choices, grid, true);
  }

  /** Reads what a user wrote. */
  double parse(String text) {
    double value;
    if (choices.isEmpty()) {
      try {
        value = new BigDecimal(text.strip()).doubleValue();
      } catch (NumberFormatException e) {
        value = Double.NaN;
      }
    } else {
      value = choices.indexOf(text.strip().toLowerCase(Locale.ROOT));
    }
    if (!(value >= min && value <= max)) {
      String remedy =
          choices.isEmpty()
              ? "Give a number from " + format(min) + " to " + format(max)
              : "Choose from " + String.join(", ", choices);
      throw new InputException(
          "The endpointer's " + name + " cannot be '" + text + "'. " + remedy + ".");
    }
    return value;
  }

  /** Writes what {@link #parse} reads back. */
  String format(double value) {
    return choices.isEmpty()
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : choices.get((int) value);
  }
}
