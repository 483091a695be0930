package org.multistream.benchmarks;

import static org.multistream.benchmarks.Figures.percent;
import static org.multistream.benchmarks.Figures.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.multistream.audio.Audio;
import org.multistream.audio.AudioFolders;
import org.multistream.corpus.Utterance;
import org.multistream.io.Json;
import org.multistream.io.TextFiles;
import org.multistream.lexicon.Lexicon;

/**
 * Wake words in kitchen noise, and false alarms in LibriSpeech's test-clean. Each system is one
 * process that listens for all three phrases.
 */
final class WakeFigures {
  static final List<String> PHRASES = List.of("computer", "jarvis", "smart mirror");
  static final double SNR_DB = 10;

  /** PocketSphinx hears every so-manyth sentence, which spares it false alarms and us its time. */
  private static final int PEER_STEP = 4;

  /** So low that every threshold of use can be applied to the scores afterwards. */
  private static final String PEER_THRESHOLD = "/1e-45/";

  private record Hit(String id, String phrase, double confidence) {}

  private final Path work;
  private final Path folder;
  private final Map<String, List<String>> sayings = new HashMap<>();
  private final List<Utterance> sentences;

  /** Writes the audio as WAV files, unless it is there. */
  WakeFigures(CommandSets sets, Path work) {
    this.work = work;
    folder = work.resolve("audio");
    for (String phrase : PHRASES) {
      for (CommandSets.Item item : sets.wake(phrase, SNR_DB)) {
        String id = token(phrase) + "-" + item.id();
        item.audio().writeWav(file(id));
        sayings.computeIfAbsent(phrase, absent -> new ArrayList<>()).add(id);
      }
    }
    sentences = sets.testClean();
    for (Utterance sentence : sentences) {
      if (!Files.exists(file(sentence.id()))) {
        sentence.audio().writeWav(file(sentence.id()));
      }
    }
  }

  void ours(String model) throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of(Speech.root().resolve("multistream"), "spot"));
    PHRASES.forEach(phrase -> command.addAll(List.of("--phrase", phrase)));
    command.addAll(List.of("--threads", 1, "--format", "json", "--model", model, folder));
    Timing run = Timing.of(work, command);
    List<Hit> hits = run.output().stream().map(line -> Json.read(line, Hit.class, "spot")).toList();
    for (String phrase : PHRASES) {
      row(
          "\"" + phrase + "\": missed; false alarms in " + hours(sentences),
          missed(hits, phrase, 0) + "; " + alarms(hits, phrase).size());
    }
    speed("`spot`", AudioFolders.list(folder), run);
  }

  void pocketSphinx() throws IOException, InterruptedException {
    List<Utterance> heard = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i += PEER_STEP) {
      heard.add(sentences.get(i));
    }
    List<String> ids = new ArrayList<>(heard.stream().map(Utterance::id).toList());
    sayings.values().forEach(ids::addAll);
    // Its CTM leaves out a phrase of several words, so each is made one word.
    Lexicon cmudict = Lexicon.read(Lexicon.CMUDICT);
    List<String> entries = new ArrayList<>();
    for (String phrase : PHRASES) {
      entries.add(
          TextFiles.fields(phrase).stream()
              .flatMap(word -> cmudict.pronunciations(word).get(0).stream())
              .collect(Collectors.joining(" ", token(phrase) + " ", "")));
    }
    List<String> keys = PHRASES.stream().map(phrase -> token(phrase) + PEER_THRESHOLD).toList();
    Path ctm = work.resolve("pocketsphinx.ctm");
    List<Object> command =
        new ArrayList<>(TextFiles.fields("pocketsphinx_batch -adcin yes -adchdr 44 -cepext .wav"));
    command.addAll(List.of("-cepdir", folder, "-ctl", Files.write(work.resolve("ids"), ids)));
    command.addAll(List.of("-dict", Files.write(work.resolve("dict"), entries), "-ctm", ctm));
    command.addAll(List.of("-kws", Files.write(work.resolve("keys"), keys)));
    command.addAll(List.of("-hmm", Processes.EN_US.resolve("en-us")));
    Timing run = Timing.of(work, command);
    List<Hit> hits =
        TextFiles.lines(ctm).stream()
            .map(TextFiles::fields)
            .map(f -> new Hit(f.get(0), f.get(4).replace('-', ' '), Double.parseDouble(f.get(5))))
            .toList();
    for (String phrase : PHRASES) {
      List<Double> alarms = alarms(hits, phrase);
      List<String> shares = new ArrayList<>();
      for (int allowed = 0; allowed <= 2; allowed++) {
        shares.add(missed(hits, phrase, allowed < alarms.size() ? alarms.get(allowed) : 0));
      }
      row(
          "PocketSphinx, \"" + phrase + "\": missed at 0 / 1 / 2 false alarms in " + hours(heard),
          String.join(" / ", shares));
    }
    speed("PocketSphinx's `-kws`", ids.stream().map(this::file).toList(), run);
  }

  private String missed(List<Hit> hits, String phrase, double bar) {
    List<String> said = sayings.getOrDefault(phrase, List.of());
    Set<String> missed = new HashSet<>(said);
    hits.stream()
        .filter(hit -> hit.phrase.equals(phrase) && hit.confidence > bar)
        .forEach(hit -> missed.remove(hit.id));
    return percent(missed.size(), said.size());
  }

  /** Returns the confidences of the hits in sentences without the phrase, highest first. */
  private List<Double> alarms(List<Hit> hits, String phrase) {
    Set<String> without =
        sentences.stream()
            .filter(s -> !(" " + String.join(" ", s.words()) + " ").contains(" " + phrase + " "))
            .map(Utterance::id)
            .collect(Collectors.toSet());
    return hits.stream()
        .filter(hit -> hit.phrase.equals(phrase) && without.contains(hit.id))
        .map(Hit::confidence)
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  private static void speed(String name, List<Path> files, Timing run) {
    row(
        name + ": times real time, by CPU time; peak memory",
        String.format(
            Locale.ROOT, "%.0f; %.0f MB", seconds(files) / run.cpuSeconds(), run.megabytes()));
  }

  private String hours(List<Utterance> some) {
    List<Path> files = some.stream().map(sentence -> file(sentence.id())).toList();
    return String.format(Locale.ROOT, "%.1f h", seconds(files) / 3600);
  }

  private static double seconds(List<Path> files) {
    return files.stream().mapToDouble(file -> Audio.read(file).seconds()).sum();
  }

  private Path file(String id) {
    return folder.resolve(id + ".wav");
  }

  private static String token(String phrase) {
    return phrase.replace(' ', '-');
  }
}
