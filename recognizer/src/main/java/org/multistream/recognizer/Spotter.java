package org.multistream.recognizer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.multistream.audio.AudioFiles;
import org.multistream.audio.AudioOptions;
import org.multistream.audio.AudioSource;
import org.multistream.audio.Blocks;
import org.multistream.audio.RawFormat;
import org.multistream.io.Faults;
import org.multistream.io.InputException;
import org.multistream.io.Location;
import org.multistream.lexicon.Lexicon;
import org.multistream.lexicon.Pronouncer;
import org.multistream.model.Model;
import org.multistream.spot.Background;
import org.multistream.spot.Confidence;
import org.multistream.spot.Phrase;

/**
 * Finds wake words and other phrases, typed as text, in recordings and live audio.
 *
 * <pre>{@code
 * Spotter spotter = Spotter.builder().phrase("hey barista").build();
 * spotter.listen(Microphone.open(), heard -> System.out.println(heard.phrase()));
 * }</pre>
 *
 * <p>It is immutable, and any number of threads may share it. Memory does not grow with the audio.
 */
public final class Spotter {
  /** The sensitivity if none is chosen. */
  public static final double DEFAULT_SENSITIVITY = 0.5;

  private static final int BLOCKS_PER_SECOND = 50;

  /** What all streams share. {@code phrases} maps to the text as it was typed. */
  record Setup(
      Model model,
      Background background,
      Map<Phrase, String> phrases,
      Confidence confidence,
      double leastConfidence) {}

  private final Setup setup;
  private final Consumer<String> warnings;

  private Spotter(Setup setup, Consumer<String> warnings) {
    this.setup = setup;
    this.warnings = warnings;
  }

  /** Starts from the default model and CMUdict. */
  public static Builder builder() {
    return new Builder();
  }

  /** Searches an audio file. */
  public List<Detection> spot(Path file) {
    return spot(AudioFiles.open(file, AudioOptions.DEFAULT, warnings));
  }

  /** Searches audio to its end, and closes it. */
  public List<Detection> spot(AudioSource audio) {
    List<Detection> found = new ArrayList<>();
    spot(audio, found::add);
    return found;
  }

  /** Hands over each phrase within two seconds of audio. This is faster than {@link #listen}. */
  public void spot(AudioSource audio, Consumer<Detection> listener) {
    pull(audio, false, listener);
  }

  /** Searches audio to its end, handing over each phrase as soon as it is said, and closes it. */
  public void listen(AudioSource audio, Consumer<Detection> listener) {
    pull(audio, true, listener);
  }

  /** Opens a stream for audio that is pushed to it. */
  public SpottingStream open(RawFormat format, Consumer<Detection> listener) {
    return new SpottingStream(setup, format, true, listener);
  }

  private void pull(AudioSource audio, boolean live, Consumer<Detection> listener) {
    try (audio;
        SpottingStream stream =
            new SpottingStream(setup, RawFormat.pcm16(audio.sampleRate()), live, listener)) {
      float[] block =
          new float[live ? Math.max(1, audio.sampleRate() / BLOCKS_PER_SECOND) : Blocks.LARGEST];
      for (int count = 0; count >= 0; count = audio.read(block, 0, block.length)) {
        stream.accept(block, 0, count);
      }
    }
  }

  /** Collects the choices. */
  public static final class Builder {
    private final List<String> phrases = new ArrayList<>();
    private final List<Location> additions = new ArrayList<>();
    private Supplier<Model> model = () -> Model.load(Model.GENERAL);
    private Location dictionary = Lexicon.CMUDICT;
    private double sensitivity = DEFAULT_SENSITIVITY;
    private Consumer<String> warnings = Logger.getLogger(Spotter.class.getName())::warning;

    private Builder() {}

    /** Adds a phrase. Numerals count as they are spoken, and unknown words are guessed. */
    public Builder phrase(String text) {
      phrases.add(text);
      return this;
    }

    /** Adds several phrases. */
    public Builder phrases(Collection<String> texts) {
      phrases.addAll(texts);
      return this;
    }

    /** From 0 to 1. More misses fewer sayings, and raises more false alarms. */
    public Builder sensitivity(double level) {
      if (!(level >= 0 && level <= 1)) {
        throw new InputException("The sensitivity is " + level + ". Give 0 to 1.");
      }
      sensitivity = level;
      return this;
    }

    /** Chooses a shipped model by name, or a model folder, or a {@code resource:/…} path. */
    public Builder model(String nameOrFolder) {
      model = () -> Model.load(nameOrFolder);
      return this;
    }

    /** Uses a model that is loaded already, as by a {@link Transcriber}. */
    public Builder model(Model loaded) {
      model = () -> loaded;
      return this;
    }

    /** Chooses a dictionary in place of CMUdict. */
    public Builder dictionary(String file) {
      dictionary = Location.of(file);
      return this;
    }

    /** Adds a dictionary, whose words win over those of the earlier ones. */
    public Builder addDictionary(String file) {
      additions.add(0, Location.of(file));
      return this;
    }

    /** Sends warnings here and not to {@code java.util.logging}. */
    public Builder warnings(Consumer<String> warnings) {
      this.warnings = warnings;
      return this;
    }

    /**
     * Loads the model, and pronounces the phrases. Of phrases with the same words, the first
     * counts.
     *
     * @throws InputException if there is no phrase, or one cannot be pronounced
     */
    public Spotter build() {
      if (phrases.isEmpty()) {
        throw new InputException("There is nothing to listen for. Give a phrase.");
      }
      List<Location> dictionaries = new ArrayList<>(additions);
      dictionaries.add(dictionary);
      Pronouncer pronouncer = Pronouncer.forTexts(phrases, dictionaries, warnings);
      Model loaded = model.get();
      Background background =
          new Background(loaded.topology(), loaded.priors(), loaded.outputFraming().seconds(1));
      Map<Phrase, String> prepared = new LinkedHashMap<>();
      Set<List<String>> seen = new HashSet<>();
      for (String text : phrases) {
        List<String> words = pronouncer.words(text);
        if (words.isEmpty()) {
          throw new InputException(
              "The phrase " + Faults.quote(text) + " has no word. Type it as it is said.");
        } else if (seen.add(words)) {
          prepared.put(new Phrase(words, pronouncer.lexicon(words), background), text);
        }
      }
      return new Spotter(
          new Setup(
              loaded, background, prepared, Confidence.read(loaded::setting), 1 - sensitivity),
          warnings);
    }
  }
}
