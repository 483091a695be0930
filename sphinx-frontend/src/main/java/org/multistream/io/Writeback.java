package org.multistream.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Writes to a file, and has the disk take a large one while more of it is being made. Otherwise all
 * of it would wait in memory until the end. The thread that this takes only waits for the disk.
 */
final class Writeback extends OutputStream {
  private static final long STEP_BYTES = 16 << 20;

  private final FileChannel channel;
  private final OutputStream out;
  private long unforced;
  private @Nullable FutureTask<FileChannel> forcing;

  Writeback(FileChannel channel) {
    this.channel = channel;
    out = Channels.newOutputStream(channel);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    unforced += length;
    if (unforced >= STEP_BYTES && (forcing == null || forcing.isDone())) {
      awaitForcing();
      unforced = 0;
      forcing = new FutureTask<>(this::forced);
      Thread thread = new Thread(forcing, "multistream-writeback");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Returns when all that was written is on the disk. */
  void force() throws IOException {
    awaitForcing();
    channel.force(false);
  }

  private FileChannel forced() throws IOException {
    channel.force(false);
    return channel;
  }

  /** The system tells of a failed write only once, so each answer must be read. */
  private void awaitForcing() throws IOException {
    try {
      if (forcing != null) {
        forcing.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
