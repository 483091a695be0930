package org.multistream.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that is written under a hidden name and gets its real one at {@link #commit}. Closing it
 * without a commit, or ending the JVM, leaves whatever had that name before.
 */
@Internal
public final class PendingFile implements AutoCloseable {
  private final Path target;
  private final Path scratch;
  private final FileChannel channel;
  private final Writeback writeback;
  private final OutputStream stream;

  private PendingFile(Path target, Path scratch) throws IOException {
    this.target = target;
    this.scratch = scratch;
    this.channel = FileChannel.open(scratch, CREATE_NEW, WRITE, READ);
    this.writeback = new Writeback(channel);
    this.stream =
        new BufferedOutputStream(writeback, 1 << 15) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
  }

  /** Starts writing {@code file}. */
  public static PendingFile create(Path file) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new InputException(
            file + ": is a folder or a device. Name an ordinary file to write to.");
      }
      Path target = Files.exists(file) ? file.toRealPath() : file;
      Path scratch = Scratch.beside(target);
      return Scratch.opened(scratch, () -> new PendingFile(target, scratch));
    } catch (IOException e) {
      throw InputException.writing(file, e);
    }
  }

  /** Returns the buffered stream to write to. Closing it only flushes it. */
  public OutputStream stream() {
    return stream;
  }

  /** Replaces bytes already written, such as a header that holds a count. */
  public void overwrite(long position, byte[] bytes) {
    try {
      stream.flush();
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      while (buffer.hasRemaining()) {
        channel.write(buffer, position + buffer.position());
      }
    } catch (IOException e) {
      throw InputException.writing(target, e);
    }
  }

  /** Puts the content on the disk and gives it its name. */
  public void commit() {
    try {
      stream.flush();
      writeback.force();
      channel.close();
      Scratch.uninterrupted(() -> Files.move(scratch, target, ATOMIC_MOVE));
    } catch (IOException e) {
      throw InputException.writing(target, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw InputException.writing(target, e);
    } finally {
      Scratch.discard(scratch);
    }
  }
}
