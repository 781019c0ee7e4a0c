package dev.markup.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads files from the disk, and notices when one that was asked for changes, appears or goes. It
 * compares their attributes, so it follows a file that is replaced by renaming, on any file system.
 */
public final class FileWatcher implements FileProvider {
  private static final long MIN_PAUSE_MILLIS = 40;

  /** How much longer than a look at the files the pause between two looks is. */
  private static final int IDLE_FACTOR = 30;

  private final Map<Path, Stamp> stamps = new ConcurrentHashMap<>();
  private final Map<Supplier<Object>, Object> probes = new HashMap<>();
  private final Set<Path> used = ConcurrentHashMap.newKeySet();

  private record Stamp(
      @Nullable Object key, @Nullable FileTime modified, long size, boolean isReadable) {
    static final Stamp MISSING = new Stamp(null, null, 0, false);

    static Stamp of(Path file) {
      try {
        BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
        return new Stamp(
            found.fileKey(), found.lastModifiedTime(), found.size(), Files.isReadable(file));
      } catch (IOException missing) {
        return MISSING;
      }
    }
  }

  @Override
  public InputStream open(Path file) throws IOException {
    return DISK.open(use(file));
  }

  @Override
  public long size(Path file) throws IOException {
    return DISK.size(use(file));
  }

  @Override
  public boolean exists(Path file) {
    return DISK.exists(use(file));
  }

  /**
   * Returns a value that is equal for as long as a file stays as it is, or empty if that is
   * missing.
   */
  public Optional<Object> versionOf(Path file) {
    return Optional.<Object>ofNullable(stamps.get(use(file)))
        .filter(stamp -> !stamp.equals(Stamp.MISSING));
  }

  /** Watches something besides single files, such as the list of a folder's documents. */
  public void watch(Supplier<Object> probe) {
    probes.put(probe, probe.get());
  }

  /**
   * Stops watching the files that have not been asked for since the last call, or the last wait.
   */
  public void forgetUnused() {
    stamps.keySet().retainAll(used);
    used.clear();
  }

  /** Returns when something has changed and then rested, since one save can take several writes. */
  public void awaitChange() throws InterruptedException {
    for (long pause = MIN_PAUSE_MILLIS; ; ) {
      Thread.sleep(pause);
      long start = System.nanoTime();
      if (refresh()) {
        break;
      }
      pause =
          Math.max(
              MIN_PAUSE_MILLIS,
              TimeUnit.NANOSECONDS.toMillis(IDLE_FACTOR * (System.nanoTime() - start)));
    }
    // A file that is written all the time must not hold back the others for good.
    for (int tries = 0; tries < 25; tries++) {
      Thread.sleep(MIN_PAUSE_MILLIS / 2);
      if (!refresh()) {
        break;
      }
    }
    used.clear();
  }

  /** Looks at the files once, and returns whether any has changed. */
  public boolean refresh() {
    boolean hasChanged = false;
    for (Map.Entry<Path, Stamp> entry : stamps.entrySet()) {
      Stamp now = Stamp.of(entry.getKey());
      hasChanged |= !now.equals(entry.setValue(now));
    }
    for (Map.Entry<Supplier<Object>, Object> probe : probes.entrySet()) {
      Object now = probe.getKey().get();
      hasChanged |= !now.equals(probe.setValue(now));
    }
    return hasChanged;
  }

  /** The stamp is taken before the file is read, so that no change after that is missed. */
  private Path use(Path file) {
    used.add(file);
    stamps.computeIfAbsent(file, Stamp::of);
    return file;
  }
}
