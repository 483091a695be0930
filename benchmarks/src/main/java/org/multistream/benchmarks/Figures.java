package org.multistream.benchmarks;

import java.util.Locale;

/** Prints a Markdown table of single figures, a row as soon as it has been measured. */
final class Figures {
  private Figures() {}

  static void header() {
    System.out.println("| Measure | Figure |\n|---|---|");
  }

  static void row(String measure, String figure) {
    System.out.println("| " + measure + " | " + figure + " |");
  }

  static String percent(double part, double whole) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * part / whole);
  }
}
