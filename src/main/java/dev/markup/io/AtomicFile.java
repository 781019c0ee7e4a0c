package dev.markup.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file atomically, by writing a temporary file next to it and renaming that. */
final class AtomicFile implements Destination {
  private static final Set<Path> OPEN_TEMP_FILES = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final Path tempFile;
  private final FileChannel channel;

  private AtomicFile(Path target, Path tempFile) throws IOException {
    this.target = target;
    this.tempFile = tempFile;
    this.channel = FileChannel.open(tempFile, CREATE_NEW, WRITE);
    OPEN_TEMP_FILES.add(tempFile);
  }

  /** Starts to replace a file or, if it is a symbolic link, the file that it points to. */
  static AtomicFile of(Path file) throws IOException {
    Path target = FileTree.followLinks(file);
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    AtomicFile replacement = new AtomicFile(target, target.resolveSibling(".markup-" + unique));
    try {
      replacement.keepAttributes();
    } catch (IOException e) {
      replacement.close();
      throw e;
    }
    return replacement;
  }

  @Override
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  @Override
  public void commit() throws IOException {
    finishWriting();
    Files.move(tempFile, target, StandardCopyOption.ATOMIC_MOVE);
    OPEN_TEMP_FILES.remove(tempFile);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (OPEN_TEMP_FILES.remove(tempFile)) {
        Files.deleteIfExists(tempFile);
      }
    }
  }

  /** Closes the temporary file, so that only its renaming is left to fail. */
  void finishWriting() throws IOException {
    if (channel.isOpen() && Files.exists(target)) {
      // Drop the old content only once the new content is on disk.
      channel.force(false);
    }
    channel.close();
  }

  private void keepAttributes() throws IOException {
    var view = Files.getFileAttributeView(tempFile, PosixFileAttributeView.class, NOFOLLOW_LINKS);
    if (view == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    // Some file systems refuse any change, and give all their files the same permissions.
    if (!old.permissions().equals(view.readAttributes().permissions())) {
      view.setPermissions(old.permissions());
    }
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notPermitted) {
      // Only its members may give a file to a group, and only root may give it to another user.
    }
  }

  static void deleteTempFiles() {
    for (Path abandoned : OPEN_TEMP_FILES) {
      abandoned.toFile().delete();
    }
  }
}
