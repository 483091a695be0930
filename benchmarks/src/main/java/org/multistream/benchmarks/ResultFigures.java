package org.multistream.benchmarks;

import static org.multistream.benchmarks.CommandSets.CLEAN;
import static org.multistream.benchmarks.Figures.percent;
import static org.multistream.benchmarks.Figures.row;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.multistream.benchmarks.CommandSets.Item;
import org.multistream.io.TextFiles;
import org.multistream.recognizer.Recognition;
import org.multistream.recognizer.Tag;
import org.multistream.recognizer.Transcriber;
import org.multistream.score.WordAlignment;
import org.multistream.score.WordErrors;
import org.multistream.search.RecognizedWord;

/** How much better the alternatives are, and how true the confidences. */
record ResultFigures(CommandSets sets, String model, int every) {
  private static final int ALTERNATIVES = 10;

  /** A confidence is near a value if it is within this of it. */
  private static final double NEAR = 0.05;

  private record Judged(double confidence, boolean right) {}

  private record Reading(List<String> words, double probability) {}

  void print() {
    Transcriber dictation = Transcriber.builder().model(model).languageModel("en-us").build();
    List<Judged> words = new ArrayList<>();
    for (double snr : List.of(CLEAN, 6.0, 0.0)) {
      int said = 0;
      int first = 0;
      int best = 0;
      for (Item item : Recordings.every(every, sets.read(snr))) {
        List<Recognition> heard = GrammarFigures.recognize(dictation, item);
        words.addAll(judged(item, heard));
        List<Integer> errors =
            readings(heard).stream()
                .map(reading -> WordErrors.of(item.words(), reading.words()).errors())
                .toList();
        said += item.words().size();
        first += errors.get(0);
        best += errors.stream().mapToInt(count -> count).min().orElseThrow();
      }
      row(
          "Word errors of the first / the best of 10 readings, " + CommandSets.name(snr),
          percent(first, said) + " / " + percent(best, said));
    }
    print("read sentences", words);
    digits();
    orders();
  }

  private void digits() {
    Transcriber digits = Transcriber.builder().model(model).build();
    List<Judged> words = new ArrayList<>();
    for (double snr : List.of(CLEAN, 6.0, 0.0)) {
      for (Item item : Recordings.every(every, sets.digitStrings(snr))) {
        words.addAll(judged(item, GrammarFigures.recognize(digits, item)));
      }
    }
    print("digits", words);
  }

  /** Only the slots of an order are known, so only their words are judged. */
  private void orders() {
    Transcriber orders = Transcriber.builder().model(model).grammar(sets.orderGrammar()).build();
    Map<String, Map<String, String>> slots = sets.slots();
    List<Judged> words = new ArrayList<>();
    for (double snr : List.of(CLEAN, 6.0)) {
      for (Item item : Recordings.every(every, sets.orders(snr))) {
        for (Recognition segment : GrammarFigures.recognize(orders, item)) {
          for (Tag tag : segment.tags()) {
            List<String> said =
                TextFiles.fields(
                    slots.getOrDefault(item.id(), Map.of()).getOrDefault(tag.name(), ""));
            List<RecognizedWord> all = segment.transcript().words();
            List<String> covered = TextFiles.fields(tag.text());
            int at = Collections.indexOfSubList(TextFiles.fields(segment.text()), covered);
            for (RecognizedWord word : all.subList(at, at + covered.size())) {
              words.add(new Judged(word.confidence().orElseThrow(), said.contains(word.text())));
            }
          }
        }
      }
    }
    print("slots of orders", words);
  }

  /** Joins the segments' alternatives, and keeps the likeliest. */
  private static List<Reading> readings(List<Recognition> segments) {
    List<Reading> readings = List.of(new Reading(List.of(), 1));
    for (Recognition segment : segments) {
      List<Reading> longer = new ArrayList<>();
      for (var next : segment.alternatives(ALTERNATIVES)) {
        for (Reading before : readings) {
          longer.add(
              new Reading(
                  Stream.concat(before.words().stream(), TextFiles.fields(next.text()).stream())
                      .toList(),
                  before.probability() * next.confidence()));
        }
      }
      longer.sort((a, b) -> Double.compare(b.probability(), a.probability()));
      readings = longer.subList(0, Math.min(ALTERNATIVES, longer.size()));
    }
    return readings;
  }

  private static List<Judged> judged(Item item, List<Recognition> heard) {
    List<RecognizedWord> words =
        heard.stream().flatMap(segment -> segment.transcript().words().stream()).toList();
    boolean zeros = item.words().contains("zero");
    List<String> texts =
        words.stream().map(w -> zeros && w.text().equals("oh") ? "zero" : w.text()).toList();
    Iterator<RecognizedWord> next = words.iterator();
    List<Judged> judged = new ArrayList<>();
    for (WordAlignment.Pair pair : WordAlignment.of(item.words(), texts).pairs()) {
      if (pair.kind() != WordAlignment.Kind.DELETION) {
        judged.add(
            new Judged(
                next.next().confidence().orElseThrow(), pair.kind() == WordAlignment.Kind.CORRECT));
      }
    }
    return judged;
  }

  private static void print(String name, List<Judged> words) {
    List<String> shares = new ArrayList<>();
    for (double value : List.of(0.5, 0.7, 0.9)) {
      List<Judged> near =
          words.stream().filter(word -> Math.abs(word.confidence() - value) <= NEAR).toList();
      double right = (double) near.stream().filter(Judged::right).count();
      shares.add(near.isEmpty() ? "none" : percent(right, near.size()) + " of " + near.size());
    }
    row("Right at a confidence near 0.5 / 0.7 / 0.9: " + name, String.join(" / ", shares));
    row("Area under the ROC curve: " + name, String.format(Locale.ROOT, "%.3f", area(words)));
  }

  /** Returns how often a right word has more confidence than a wrong one. */
  private static double area(List<Judged> words) {
    double wins = 0;
    long pairs = 0;
    for (Judged wrong : words.stream().filter(word -> !word.right()).toList()) {
      for (Judged word : words) {
        if (word.right()) {
          wins += (1 + Math.signum(word.confidence() - wrong.confidence())) / 2;
          pairs++;
        }
      }
    }
    return wins / (double) pairs;
  }
}
