package org.multistream.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.multistream.io.InputException;
import org.multistream.io.Location;

/**
 * Opens audio by its content: WAV, RF64, FLAC, AIFF, AU, NIST SPHERE, MP3, Ogg Vorbis and raw
 * samples, and other formats through {@code ffmpeg} or {@code sox} where they are installed. The
 * name counts only for formats that have no header, such as {@code .g722}.
 *
 * <p>What cannot be read throws {@link InputException}, on opening or while reading. What can be
 * read in part, such as a truncated file, gives a warning. Samples are always finite.
 */
public final class AudioFiles {
  private AudioFiles() {}

  /** Opens a file with its channels mixed down; warnings go to {@code java.util.logging}. */
  public static AudioSource open(Path file) {
    return open(
        file, AudioOptions.DEFAULT, text -> Logger.getLogger("org.multistream").warning(text));
  }

  /** Opens a file or a named pipe. */
  public static AudioSource open(Path file, AudioOptions options, Consumer<String> warnings) {
    return open(
        Location.of(file).open(), forOtherPrograms(file), file.toString(), options, warnings);
  }

  /** Opens a stream, which is closed with the source; messages call it {@code name}. */
  public static AudioSource open(
      InputStream stream, String name, AudioOptions options, Consumer<String> warnings) {
    return open(stream, null, name, options, warnings);
  }

  private static AudioSource open(
      InputStream stream,
      @Nullable Path file,
      String name,
      AudioOptions options,
      Consumer<String> warnings) {
    Set<String> given = new HashSet<>();
    Consumer<String> once =
        warning -> {
          if (given.add(warning)) {
            warnings.accept(name + ": " + warning);
          }
        };
    ByteInput in = new ByteInput(stream);
    try {
      Decoder decoder = new DecoderChoice(in, file, name, once).open(options.raw());
      AudioSource audio =
          new SteadyRate(new DecodedSource(decoder, in, name, options.channel(), once));
      return file == null ? audio : new FullBlocks(audio);
    } catch (RuntimeException e) {
      try {
        in.close();
      } catch (IOException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  /** Returns a path that means the same file to another process, as {@code /dev/stdin} does not. */
  private static @Nullable Path forOtherPrograms(Path file) {
    try {
      Path real = Path.of(file.toRealPath().toString());
      return Files.isRegularFile(real) && !real.startsWith("/dev/fd") ? real : null;
    } catch (IOException | InvalidPathException unnamed) {
      return null;
    }
  }
}
