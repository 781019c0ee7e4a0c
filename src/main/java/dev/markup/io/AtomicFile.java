package dev.markup.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file whole or not at all: it writes a draft beside it, then renames the draft. */
final class AtomicFile implements Destination {
  private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final Path draft;
  private final FileChannel channel;

  private AtomicFile(Path target, Path draft) throws IOException {
    this.target = target;
    this.draft = draft;
    this.channel = FileChannel.open(draft, CREATE_NEW, WRITE);
    DRAFTS.add(draft);
  }

  /** Starts to replace a file or, if it is a symbolic link, the file that it leads to. */
  static AtomicFile of(Path file) throws IOException {
    Path target = FileTree.resolved(file);
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    AtomicFile replacement = new AtomicFile(target, target.resolveSibling(".markup-" + unique));
    replacement.keepPermissions();
    return replacement;
  }

  @Override
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  @Override
  public void commit() throws IOException {
    if (Files.exists(target)) {
      // The old content goes only once the new is on the disk.
      channel.force(false);
    }
    channel.close();
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    DRAFTS.remove(draft);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (DRAFTS.remove(draft)) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private void keepPermissions() throws IOException {
    var old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      var permissions = old.readAttributes().permissions();
      // Some file systems refuse any change, and give all their files the same permissions.
      if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
        Files.setPosixFilePermissions(draft, permissions);
      }
    }
  }

  static void deleteDrafts() {
    for (Path abandoned : DRAFTS) {
      abandoned.toFile().delete();
    }
  }
}
