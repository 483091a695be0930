package org.multistream.benchmarks;

import static org.multistream.benchmarks.CommandSets.CLEAN;
import static org.multistream.benchmarks.Figures.percent;
import static org.multistream.benchmarks.Figures.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import org.multistream.benchmarks.CommandSets.Item;
import org.multistream.io.TextFiles;
import org.multistream.model.Model;
import org.multistream.recognizer.Grammar;
import org.multistream.recognizer.Recognition;
import org.multistream.recognizer.Transcriber;
import org.multistream.score.WordErrors;

/** What rejection keeps out, what it costs, and whether the tags give the slots. */
record GrammarFigures(CommandSets sets, Model model) {
  private static final Grammar TEN_COMMANDS =
      Grammar.oneOf("yes", "no", "up", "down", "left", "right", "on", "off", "stop", "go");

  void print() {
    String commands = Speech.root().resolve("configs/grammars/commands.gram").toString();
    for (double snr : List.of(CLEAN, 6.0)) {
      List<Item> sentences = sets.read(snr);
      List<String> shares = new ArrayList<>();
      for (String grammar : List.of(sets.orderGrammar(), commands, "digits")) {
        shares.add(givingWords(builder().grammar(grammar).build(), sentences));
      }
      row(
          "Read sentences that give words under orders / commands / digits, "
              + CommandSets.name(snr),
          String.join(" / ", shares));
    }
    Transcriber ten = builder().grammar(TEN_COMMANDS).build();
    row("Single digits that give one of ten commands", givingWords(ten, sets.singleDigits(4)));
    Map<String, Map<String, String>> slots = sets.slots();
    for (double snr : List.of(CLEAN, 12.0, 6.0)) {
      List<Item> orders = sets.orders(snr);
      int[] right =
          withAndWithout(
              sets.orderGrammar(),
              orders,
              (order, heard) -> slots(heard).equals(slots.get(order.id())) ? 1 : 0);
      row(
          "Orders with every slot right, rejection on / off, " + CommandSets.name(snr),
          percent(right[0], orders.size()) + " / " + percent(right[1], orders.size()));
    }
    for (double snr : List.of(CLEAN, 6.0, 0.0)) {
      List<Item> strings = sets.digitStrings(snr);
      int words = strings.stream().mapToInt(string -> string.words().size()).sum();
      int[] errors = withAndWithout("digits", strings, GrammarFigures::errors);
      row(
          "Word errors on digits, rejection on / off, " + CommandSets.name(snr),
          percent(errors[0], words) + " / " + percent(errors[1], words));
    }
  }

  static List<Recognition> recognize(Transcriber transcriber, Item item) {
    List<Recognition> results = new ArrayList<>();
    transcriber.recognize(item.audio().source(), results::add);
    return results;
  }

  private Transcriber.Builder builder() {
    return Transcriber.builder().model(model).warnings(warning -> {});
  }

  private static String givingWords(Transcriber transcriber, List<Item> items) {
    return percent(
        (double)
            items.stream()
                .filter(item -> !transcriber.transcribe(item.audio().source()).words().isEmpty())
                .count(),
        items.size());
  }

  /** Sums a count with rejection, and without. Only what is rejected needs a second search. */
  private int[] withAndWithout(
      String grammar, List<Item> items, ToIntBiFunction<Item, List<Recognition>> count) {
    Transcriber strict = builder().grammar(grammar).build();
    Transcriber lax = builder().grammar(grammar).rejection(0).build();
    int[] sums = new int[2];
    for (Item item : items) {
      List<Recognition> heard = recognize(strict, item);
      sums[0] += count.applyAsInt(item, heard);
      boolean rejected = heard.stream().anyMatch(Recognition::isRejected);
      sums[1] += count.applyAsInt(item, rejected ? recognize(lax, item) : heard);
    }
    return sums;
  }

  private static Map<String, String> slots(List<Recognition> heard) {
    Map<String, String> slots = new HashMap<>();
    heard.forEach(segment -> segment.tags().forEach(tag -> slots.put(tag.name(), tag.text())));
    return slots;
  }

  private static int errors(Item item, List<Recognition> heard) {
    List<String> words =
        heard.stream()
            .flatMap(segment -> TextFiles.fields(segment.text()).stream())
            .map(word -> word.equals("oh") ? "zero" : word)
            .toList();
    return WordErrors.of(item.words(), words).errors();
  }
}
