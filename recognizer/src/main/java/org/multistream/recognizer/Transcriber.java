package org.multistream.recognizer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.multistream.audio.AudioFiles;
import org.multistream.audio.AudioOptions;
import org.multistream.audio.AudioSource;
import org.multistream.audio.Blocks;
import org.multistream.audio.RawFormat;
import org.multistream.combine.CombinationRule;
import org.multistream.io.InputException;
import org.multistream.io.Location;
import org.multistream.language.Grammars;
import org.multistream.model.Model;
import org.multistream.search.RecognizedWord;

/**
 * Recognises recordings and live audio through a Sphinx4 pipeline.
 *
 * <pre>{@code
 * Transcriber transcriber = Transcriber.builder().grammar("digits").build();
 * System.out.println(transcriber.transcribe(Path.of("call.wav")).text());
 * }</pre>
 *
 * <p>Any number of threads may share one. With the hybrid decoder they share its model, dictionary
 * and graph; with any other pipeline each gets its own over the same model. A recording's result
 * depends on nothing but that recording. Bad input throws {@link InputException}, after which the
 * transcriber is as good as before.
 */
public final class Transcriber {
  private static final int BLOCKS_PER_SECOND = 20;

  /** The stages for pushed audio, if the pipeline has them. */
  private final @Nullable Engine engine;

  /** Sphinx4's own components, if the pipeline needs them. */
  private final @Nullable PipelinePool pool;

  private final Consumer<String> warnings;

  /** Stages that have finished a recording. Making them costs as much as a second of speech. */
  private final Queue<SegmentChain> idle =
      new ArrayBlockingQueue<>(Runtime.getRuntime().availableProcessors());

  private final AtomicBoolean warnedOfPartials = new AtomicBoolean();

  private Transcriber(
      @Nullable Engine engine, @Nullable PipelinePool pool, Consumer<String> warnings) {
    this.engine = engine;
    this.pool = pool;
    this.warnings = warnings;
  }

  /** Starts from the default model, the digits grammar and CMUdict. */
  public static Builder builder() {
    return new Builder();
  }

  /** Recognises an audio file. */
  public Transcript transcribe(Path file) {
    try (AudioSource audio = AudioFiles.open(file, AudioOptions.DEFAULT, warnings)) {
      return transcribe(audio);
    }
  }

  /** Recognises audio to its end. */
  public Transcript transcribe(AudioSource audio) {
    List<RecognizedWord> words = new ArrayList<>();
    transcribe(audio, segment -> words.addAll(segment.words()));
    return new Transcript(words);
  }

  /** Recognises audio to its end, handing over each segment's words as soon as it is over. */
  public void transcribe(AudioSource audio, Consumer<Transcript> segments) {
    Consumer<Recognition> accepted =
        result -> {
          if (!result.isRejected()) {
            segments.accept(result.transcript());
          }
        };
    recognize(audio, accepted);
  }

  /**
   * Recognises audio to its end, handing over all that was found in each segment that had speech.
   */
  public void recognize(AudioSource audio, Consumer<Recognition> results) {
    if (pool != null) {
      pool.run(audio, results);
    } else {
      pull(audio, results, null);
    }
  }

  /** Also hands over a segment's words so far whenever they change. They have no confidences. */
  public void recognize(
      AudioSource audio, Consumer<Recognition> results, Consumer<Transcript> partials) {
    pull(audio, results, partials);
  }

  /** Opens a stream for audio that is pushed to it. */
  public RecognitionStream open(RawFormat format, Consumer<Recognition> results) {
    engine("pushed audio").setup().readDictionary();
    return stream(format, chain(format.sampleRate(), true, results, null));
  }

  /** Opens a stream that also hands over a segment's words so far whenever they change. */
  public RecognitionStream open(
      RawFormat format, Consumer<Recognition> results, Consumer<Transcript> partials) {
    engine("pushed audio").setup().readDictionary();
    return stream(format, chain(format.sampleRate(), true, results, partials));
  }

  /** Returns a transcriber for another grammar, which shares this one's model and dictionary. */
  public Transcriber withGrammar(Grammar grammar) {
    Engine shared = engine("grammars but files");
    return new Transcriber(shared.with(shared.task(grammar, warnings)), null, warnings);
  }

  private void pull(
      AudioSource audio, Consumer<Recognition> results, @Nullable Consumer<Transcript> partials) {
    try (audio) {
      int rate = audio.sampleRate();
      SegmentChain used = partials == null ? idle.poll() : null;
      SegmentChain chain =
          used != null && used.sampleRate() == rate
              ? used.reuse(results)
              : chain(rate, partials != null, results, partials);
      RecognitionStream stream = stream(RawFormat.pcm16(rate), chain);
      boolean live = partials != null || audio instanceof Microphone;
      float[] block = new float[live ? Math.max(1, rate / BLOCKS_PER_SECOND) : Blocks.LARGEST];
      for (int count = 0; count >= 0; count = audio.read(block, 0, block.length)) {
        stream.accept(block, 0, count);
      }
      stream.close();
      if (partials == null) {
        idle.offer(chain.reuse(forgotten -> {}));
      }
    }
  }

  private RecognitionStream stream(RawFormat format, SegmentChain chain) {
    return new RecognitionStream(engine("pushed audio"), format, chain, warnings);
  }

  private SegmentChain chain(
      int sampleRate,
      boolean live,
      Consumer<Recognition> results,
      @Nullable Consumer<Transcript> partials) {
    Engine shared = engine("partial results");
    if (partials != null
        && shared.task().model().inputs().causal() == null
        && !warnedOfPartials.getAndSet(true)) {
      warnings.accept(
          "This model gives its words only at the end of a segment. For partial results, use the model general.");
    }
    return new SegmentChain(shared, sampleRate, live, results, partials, warnings);
  }

  private Engine engine(String neededFor) {
    if (engine == null) {
      throw Engine.lacking(neededFor);
    }
    return engine;
  }

  /** Collects the choices. Each sets a global property of the pipeline's XML. */
  public static final class Builder {

    private final Map<String, String> properties = new TreeMap<>();
    private String xml = Pipeline.SHIPPED + "hybrid.xml";
    private Consumer<String> warnings = Logger.getLogger(Transcriber.class.getName())::warning;

    private @Nullable Model model;
    private @Nullable Grammar grammar;

    private Builder() {}

    /** Chooses a shipped model by name, or a model folder, or a {@code resource:/…} path. */
    public Builder model(String nameOrFolder) {
      model = null;
      return property("model", nameOrFolder);
    }

    /** Uses a model that is loaded already, so that several transcribers share it. */
    public Builder model(Model loaded) {
      model = loaded;
      return this;
    }

    /** Chooses a grammar that was built in the program. */
    public Builder grammar(Grammar built) {
      List.of("languageModel", "grammarLocation", "grammarName").forEach(properties::remove);
      grammar = built;
      return this;
    }

    /** Chooses {@code digits}, {@code numbers} or a JSGF file. */
    public Builder grammar(String nameOrFile) {
      grammar = null;
      properties.remove("languageModel");
      return property("grammarLocation", Grammars.locate(nameOrFile)).property("grammarName", "");
    }

    /**
     * Chooses {@code en-us}, or an ARPA, {@code .lm.bin} or {@code .dmp} file, in place of a
     * grammar.
     */
    public Builder languageModel(String file) {
      grammar = null;
      return property("languageModel", file);
    }

    /** Chooses a dictionary in place of CMUdict. */
    public Builder dictionary(String file) {
      return property("dictionaryPath", file);
    }

    /** Adds a dictionary's words to the main one, and to the language model. It may be repeated. */
    public Builder addDictionary(String file) {
      return property(
          "addedWords", RecognizerOptions.added(properties.getOrDefault("addedWords", ""), file));
    }

    /**
     * Sets how sure, from 0 to 1, a grammar's sentence must be to give words. 0 turns rejection
     * off.
     */
    public Builder rejection(double level) {
      properties.putAll(RecognizerOptions.DEFAULT.withRejection(level).properties);
      return this;
    }

    /** Chooses {@code hybrid} or {@code tandem}. */
    public Builder decoder(String name) {
      if (!List.of("hybrid", "tandem").contains(name)) {
        throw new InputException("There is no decoder \"" + name + "\". Choose hybrid or tandem.");
      }
      return config(Pipeline.SHIPPED + name + ".xml");
    }

    /** Chooses one expert, such as {@code plp}, in place of the combination. */
    public Builder stream(String name) {
      return property("stream", name);
    }

    /** Chooses one of {@link CombinationRule#names}. */
    public Builder combine(String rule) {
      return property("combine", rule);
    }

    /** Chooses an endpointing method, or {@code none} to take each recording as one utterance. */
    public Builder endpoint(String method) {
      return property("endpoint", method);
    }

    /** Chooses a Sphinx4 pipeline of your own: a file or a {@code resource:/…} path. */
    public Builder config(String xml) {
      this.xml = xml;
      return this;
    }

    /** Sets any global property that the pipeline's XML declares. */
    public Builder property(String name, String value) {
      properties.put(name, value);
      return this;
    }

    /** Sends warnings here and not to {@code java.util.logging}. */
    public Builder warnings(Consumer<String> warnings) {
      this.warnings = warnings;
      return this;
    }

    /** Loads and checks the model, the dictionary and the grammar or language model. */
    public Transcriber build() {
      Location file = Location.of(xml);
      Map<String, String> chosen = new TreeMap<>(properties);
      Pipeline first = Pipeline.build(file, chosen, loader -> Optional.ofNullable(model), warnings);
      Engine engine = first.engine();
      PipelinePool pool =
          engine == null || first.needsComponents()
              ? new PipelinePool(
                  first, () -> Pipeline.build(file, chosen, first::model, repeated -> {}))
              : null;
      Transcriber transcriber = new Transcriber(engine, pool, warnings);
      return grammar == null ? transcriber : transcriber.withGrammar(grammar);
    }
  }
}
