package org.multistream.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.multistream.io.TextFiles;

/**
 * The rows that time whole processes, start-up included. Each system gets the same dictionary and
 * grammar or language model, and otherwise its defaults.
 *
 * @param quick whether PocketSphinx hears only a part of each set. It starts at once, so that
 *     hardly changes its speed
 */
record Processes(Workloads work, String model, boolean quick) {
  static final Path EN_US = Path.of("/usr/share/pocketsphinx/model/en-us");
  private static final Path CMUDICT = EN_US.resolve("cmudict-en-us.dict");
  private static final int ROUNDS = 3;

  /** Jobs of a few seconds vary more. */
  private static final int SHORT_ROUNDS = 9;

  private static final int HOUR = 3600;

  /** sphinx_fe's noise and silence removal are off, since we do neither. */
  void features() throws IOException, InterruptedException {
    Path hour = work.speech(HOUR);
    List<Timing> runs =
        medians(
            SHORT_ROUNDS,
            ours("features --threads 1 --type plp+entropy --out", scratch("features"), hour),
            command(
                "sphinx_fe -mswav yes -remove_noise no -remove_silence no -i",
                hour,
                "-o",
                scratch("hour.mfc")));
    Table.row("`features --type plp+entropy`, an hour", runs.get(0), "`sphinx_fe`", runs.get(1));
  }

  void dictation() throws IOException, InterruptedException {
    List<Object> ours = List.of("--lm", "en-us");
    List<Object> theirs = List.of("-dict", CMUDICT, "-lm", EN_US.resolve("en-us.lm.bin"));
    Recordings clean = work.read(CommandSets.CLEAN);
    Recordings part = share(clean, 16);
    List<Timing> runs =
        medians(
            ROUNDS,
            recognize(1, clean, ours),
            pocketSphinx(part, theirs),
            recognize(2, clean, ours));
    row("Dictation, clean", clean, part, runs);
    if (!runs.get(2).output().equals(runs.get(0).output())) {
      throw new IllegalStateException("The number of threads changed the words");
    }
    Table.row("The same on two threads", runs.get(2), "One thread", runs.get(0));
    beside("Dictation, factory noise at 6 dB", work.read(6), 44, ours, theirs);
  }

  void an4() throws IOException, InterruptedException {
    Recordings test = work.an4();
    Path dictionary = work.an4Dictionary();
    Path language = work.an4LanguageModel();
    Timing ours =
        beside(
            "AN4, clean",
            test,
            3,
            List.of("--dict", dictionary, "--lm", language),
            List.of("-dict", dictionary, "-lm", language));
    if (!quick) {
      Path java = Path.of(System.getProperty("java.home"), "bin", "java");
      List<Object> stock =
          List.of(
              java,
              "-XX:+UseSerialGC",
              "-cp",
              System.getProperty("java.class.path"),
              StockSphinx4.class.getName(),
              dictionary,
              language,
              test.folder());
      Table.row("The same", ours, "Stock Sphinx4", medians(ROUNDS, stock).get(0));
    }
  }

  void orders() throws IOException, InterruptedException {
    String grammar = work.sets().orderGrammar();
    beside(
        "Orders, kitchen noise at 12 dB",
        work.orders(12),
        5,
        List.of("--grammar", grammar),
        List.of("-dict", CMUDICT, "-jsgf", grammar));
  }

  void spot() throws IOException, InterruptedException {
    int seconds = quick ? HOUR / 3 : HOUR;
    int theirs = quick ? HOUR / 15 : HOUR;
    List<Object> phrases = new ArrayList<>();
    WakeFigures.PHRASES.forEach(phrase -> phrases.addAll(List.of("--phrase", phrase)));
    List<String> keys = WakeFigures.PHRASES.stream().map(phrase -> phrase + "/1e-20/").toList();
    List<Timing> runs =
        medians(
            ROUNDS,
            ours("spot --threads 1 --model", model, phrases, work.speech(seconds)),
            command(
                "pocketsphinx_continuous",
                List.of("-infile", work.speech(theirs), "-hmm", EN_US.resolve("en-us")),
                List.of("-dict", CMUDICT, "-kws", Files.write(scratch("keys"), keys))));
    row("`spot`, three phrases", runs.get(0), seconds, runs.get(1), theirs);
  }

  /** Takes the launcher of an earlier release, if that is to be timed too. */
  void coldStart(@Nullable Path earlier) throws IOException, InterruptedException {
    Path file = Speech.sampleFile();
    List<List<?>> commands = new ArrayList<>();
    commands.add(ours("recognize --model", model, file));
    commands.add(ours("recognize --lm en-us --model", model, file));
    commands.add(
        command(
            "pocketsphinx_continuous",
            List.of("-infile", file, "-hmm", EN_US.resolve("en-us")),
            List.of("-dict", work.digitDictionary(CMUDICT), "-jsgf", work.digitGrammar())));
    if (earlier != null) {
      commands.add(List.of(earlier.toAbsolutePath(), "recognize", file));
    }
    List<Timing> runs = medians(SHORT_ROUNDS, commands.toArray(new List<?>[0]));
    Table.row("One 3 s file, from a cold start", runs.get(0), "PocketSphinx", runs.get(2));
    if (earlier != null) {
      Table.row("The same", runs.get(0), "The earlier release", runs.get(3));
    }
    Table.row("The same with `--lm en-us`", runs.get(1), "The digits", runs.get(0));
  }

  private Timing beside(String name, Recordings set, int step, List<?> ours, List<?> theirs)
      throws IOException, InterruptedException {
    Recordings part = share(set, step);
    List<Timing> runs = medians(ROUNDS, recognize(1, set, ours), pocketSphinx(part, theirs));
    row(name, set, part, runs);
    return runs.get(0);
  }

  private Recordings share(Recordings set, int step) {
    return quick ? set.every(step) : set;
  }

  private static void row(String name, Recordings set, Recordings part, List<Timing> runs) {
    row(name, runs.get(0), set.seconds(), runs.get(1), part.seconds());
  }

  private static void row(String name, Timing ours, double heard, Timing pocket, double theirs) {
    Table.row(
        String.format(Locale.ROOT, "%s, %.0f min", name, heard / 60),
        ours.describe(heard),
        "PocketSphinx",
        pocket.describe(theirs),
        heard / ours.seconds() / (theirs / pocket.seconds()));
  }

  private List<Object> recognize(int threads, Recordings set, List<?> options) {
    return ours(
        "recognize --format trn --threads " + threads, "--model", model, options, set.folder());
  }

  private List<Object> pocketSphinx(Recordings set, List<?> options) {
    return command(
        "pocketsphinx_batch -adcin yes -adchdr 44 -cepext .wav",
        List.of("-cepdir", set.folder(), "-ctl", set.ids()),
        List.of("-hyp", scratch("heard"), "-hmm", EN_US.resolve("en-us")),
        options);
  }

  private Path scratch(String name) {
    return work.scratch().resolve(name);
  }

  private List<Timing> medians(int rounds, List<?>... commands)
      throws IOException, InterruptedException {
    return Timing.medians(work.scratch(), rounds, commands);
  }

  static List<Object> ours(String words, Object... more) {
    List<Object> command = command(words, more);
    command.add(0, Speech.root().resolve("multistream"));
    return command;
  }

  /** Splits {@code words} at spaces, and appends the other arguments or lists of them. */
  static List<Object> command(String words, Object... more) {
    List<Object> command = new ArrayList<>(TextFiles.fields(words));
    for (Object argument : more) {
      command.addAll(argument instanceof List<?> list ? list : List.of(argument));
    }
    return command;
  }
}
