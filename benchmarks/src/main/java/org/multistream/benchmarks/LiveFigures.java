package org.multistream.benchmarks;

import static org.multistream.benchmarks.Figures.row;

import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multistream.audio.Audio;
import org.multistream.audio.RawFormat;
import org.multistream.benchmarks.CommandSets.Item;
import org.multistream.lexicon.Lexicon;
import org.multistream.model.Model;
import org.multistream.recognizer.Grammar;
import org.multistream.recognizer.RecognitionStream;
import org.multistream.recognizer.Spotter;
import org.multistream.recognizer.SpottingStream;
import org.multistream.recognizer.Transcriber;
import org.multistream.search.RecognizedWord;
import org.multistream.work.Parallel;

/**
 * Pushed audio: its results, delays and costs. A delay is counted in audio, pushed in packets of 20
 * ms, from the word's end as the recogniser places it.
 */
final class LiveFigures {
  private static final RawFormat FORMAT = RawFormat.pcm16(Speech.RATE);
  private static final int PACKETS_PER_SECOND = 50;
  private static final int PACKET = Speech.RATE / PACKETS_PER_SECOND;
  private static final int ORDERS = 40;
  private static final int STREAMS = 30;
  private static final int THREADS = 2;
  private static final int PACED_SECONDS = 20;

  private final CommandSets sets;
  private final Model model;
  private final Transcriber transcriber;
  private final List<float[]> orders;

  /** The seconds of audio that the stream at hand has been given. */
  private double pushed;

  LiveFigures(CommandSets sets, Model model) {
    this.sets = sets;
    this.model = model;
    transcriber = Transcriber.builder().model(model).grammar(sets.orderGrammar()).build();
    orders = sets.orders(12).stream().limit(ORDERS).map(LiveFigures::withTail).toList();
  }

  void print() {
    packets();
    delays("orders", transcriber, orders);
    delays(
        "single digits",
        transcriber.withGrammar(Grammar.read("digits")),
        sets.singleDigits(20).stream().map(LiveFigures::withTail).toList());
    spottingDelays();
    newGrammars();
    memory();
    pace();
  }

  /** Returns whole 16-bit samples, and goes on for 1.5 s with the recording's last sound. */
  private static float[] withTail(Item item) {
    float[] samples = item.audio().resample(Speech.RATE).samples();
    float[] longer = new float[samples.length + 3 * Speech.RATE / 2];
    int loop = Speech.RATE / 10;
    for (int i = 0; i < longer.length; i++) {
      float sample = samples[i < samples.length ? i : samples.length - loop + i % loop];
      longer[i] = (short) sample;
    }
    return longer;
  }

  private void packets() {
    SplittableRandom random = new SplittableRandom(1);
    int same = 0;
    for (float[] order : orders) {
      ByteBuffer bytes = ByteBuffer.allocate(2 * order.length).order(ByteOrder.LITTLE_ENDIAN);
      for (float sample : order) {
        bytes.putShort((short) sample);
      }
      List<RecognizedWord> words = new ArrayList<>();
      try (RecognitionStream stream =
          transcriber.open(FORMAT, result -> words.addAll(result.transcript().words()))) {
        for (int at = 0; at < bytes.capacity(); ) {
          int size = Math.min(random.nextInt(1, 4000), bytes.capacity() - at);
          stream.accept(bytes.array(), at, size);
          at += size;
        }
      }
      List<RecognizedWord> whole =
          transcriber.transcribe(new Audio(order, Speech.RATE).source()).words();
      same += words.equals(whole) ? 1 : 0;
    }
    row("Orders in random packets with the file's words and times", same + " of " + orders.size());
  }

  private void delays(String name, Transcriber listening, List<float[]> recordings) {
    List<Double> partials = new ArrayList<>();
    List<Double> results = new ArrayList<>();
    for (float[] samples : recordings) {
      List<String> firstWords = new ArrayList<>();
      List<Double> shownAt = new ArrayList<>();
      try (RecognitionStream stream =
          listening.open(
              FORMAT,
              result -> {
                if (!result.isRejected()) {
                  RecognizedWord first = result.transcript().words().get(0);
                  int shown = firstWords.indexOf(first.text());
                  partials.add((shown < 0 ? pushed : shownAt.get(shown)) - first.end());
                  results.add(pushed - result.end());
                }
                firstWords.clear();
                shownAt.clear();
              },
              soFar -> {
                firstWords.add(soFar.words().get(0).text());
                shownAt.add(pushed);
              })) {
        push(samples, packet -> stream.accept(packet, 0, packet.length));
      }
    }
    row("First word in a partial result, after its end: " + name, spread(partials, "s"));
    row("Result, after the end of speech: " + name, spread(results, "s"));
  }

  private void spottingDelays() {
    List<Double> delays = new ArrayList<>();
    for (String phrase : WakeFigures.PHRASES) {
      Spotter spotter = Spotter.builder().model(model).phrase(phrase).build();
      Transcriber aligner = transcriber.withGrammar(Grammar.oneOf(phrase));
      for (Item item : sets.wake(phrase, WakeFigures.SNR_DB).subList(0, 20)) {
        List<RecognizedWord> said = aligner.transcribe(item.audio().source()).words();
        if (!said.isEmpty()) {
          double end = said.get(said.size() - 1).end();
          try (SpottingStream stream = spotter.open(FORMAT, heard -> delays.add(pushed - end))) {
            push(withTail(item), packet -> stream.accept(packet, 0, packet.length));
          }
        }
      }
    }
    row("Wake word, after its end", spread(delays, "s"));
  }

  private void push(float[] samples, Consumer<float[]> stream) {
    for (int at = 0; at + PACKET <= samples.length; at += PACKET) {
      pushed = (double) (at + PACKET) / Speech.RATE;
      stream.accept(Arrays.copyOfRange(samples, at, at + PACKET));
    }
  }

  private void newGrammars() {
    List<String> words =
        Lexicon.read(Lexicon.CMUDICT).words().stream().filter(w -> w.matches("[a-z]+")).toList();
    SplittableRandom random = new SplittableRandom(1);
    Supplier<String> word = () -> words.get(random.nextInt(words.size()));
    List<Double> millis = new ArrayList<>();
    try (RecognitionStream stream = transcriber.open(FORMAT, result -> {})) {
      for (int round = 0; round < 20; round++) {
        List<String> phrases =
            Stream.generate(() -> "call " + word.get() + " " + word.get()).limit(100).toList();
        long start = System.nanoTime();
        stream.listenFor(Grammar.oneOf(phrases));
        millis.add((double) (System.nanoTime() - start) / 1e6);
      }
    }
    row("A new grammar of 100 phrases", spread(millis, "ms"));
  }

  /** Weighs streams that have each heard an order. */
  private void memory() {
    Spotter spotter = Spotter.builder().model(model).phrase("smart mirror").build();
    List<AutoCloseable> streams = new ArrayList<>();
    long before = heap();
    for (float[] order : orders.subList(0, STREAMS)) {
      RecognitionStream stream = transcriber.open(FORMAT, result -> {}, soFar -> {});
      push(order, packet -> stream.accept(packet, 0, packet.length));
      streams.add(stream);
    }
    long between = heap();
    for (int i = 0; i < STREAMS; i++) {
      SpottingStream stream = spotter.open(FORMAT, heard -> {});
      stream.accept(orders.get(i), 0, Speech.RATE);
      streams.add(stream);
    }
    long after;
    try {
      after = heap();
    } finally {
      Reference.reachabilityFence(streams);
      Reference.reachabilityFence(spotter);
    }
    row(
        "Memory of a stream: grammar / wake word",
        String.format(
            Locale.ROOT,
            "%.1f MB / %.1f MB",
            (double) (between - before) / STREAMS / 1e6,
            (double) (after - between) / STREAMS / 1e6));
  }

  private static long heap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private void pace() {
    double[] lag =
        Parallel.map(IntStream.range(0, THREADS).boxed().toList(), THREADS, this::serve).stream()
            .flatMapToDouble(Arrays::stream)
            .sorted()
            .toArray();
    row(
        STREAMS + " streams at the pace of speech on two threads: a packet is done after",
        spread(Arrays.stream(lag).boxed().toList(), "ms"));
  }

  /** Serves one thread's streams, and returns how long after its arrival each packet was done. */
  private double[] serve(int thread) {
    List<RecognitionStream> streams =
        Stream.generate(() -> transcriber.open(FORMAT, result -> {}, soFar -> {}))
            .limit(STREAMS / THREADS)
            .toList();
    double[] lag = new double[PACED_SECONDS * PACKETS_PER_SECOND];
    long start = System.nanoTime();
    for (int tick = 0; tick < lag.length; tick++) {
      long due = start + tick * 1_000_000_000L / PACKETS_PER_SECOND;
      LockSupport.parkNanos(due - System.nanoTime());
      for (int s = 0; s < streams.size(); s++) {
        float[] order = orders.get(THREADS * s + thread);
        streams.get(s).accept(order, tick % (order.length / PACKET) * PACKET, PACKET);
      }
      lag[tick] = (double) (System.nanoTime() - due) / 1e6;
    }
    streams.forEach(RecognitionStream::close);
    return lag;
  }

  private static String spread(List<Double> values, String unit) {
    double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
    return sorted.length == 0
        ? "none"
        : String.format(
            Locale.ROOT,
            "median %.2f %s, 90th percentile %.2f, most %.2f, of %d",
            sorted[sorted.length / 2],
            unit,
            sorted[sorted.length * 9 / 10],
            sorted[sorted.length - 1],
            sorted.length);
  }
}
