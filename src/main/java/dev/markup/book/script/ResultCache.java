package dev.markup.book.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.io.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the results of slow work, each in a file that is named after all that it depends on. A file
 * appears whole, and starts with a checksum, so runs can share the folder and damage is noticed. If
 * the disk fails, the work is only done again.
 */
public final class ResultCache implements AutoCloseable {
  static final long MAX_BYTES = 64 << 20;

  /** What a file takes on disk, however short it is. */
  private static final long MIN_FILE_SIZE = 4096;

  private static final String SEPARATOR = "\0";

  private final @Nullable Path folder;
  private final Map<String, List<String>> known = new HashMap<>();
  private final Workspace workspace;
  private volatile boolean hasGrown;

  private record Entry(Path file, long size, long lastUse) {}

  public ResultCache(Optional<Path> folder, Workspace workspace) {
    this.folder = folder.orElse(null);
    this.workspace = workspace;
  }

  /** Returns the result for a key. No string of either may have the character U+0000. */
  public List<String> get(List<String> key, Supplier<List<String>> work) {
    return workspace.cached(
        key,
        none -> {},
        none ->
            known.computeIfAbsent(
                digest(String.join(SEPARATOR, key)),
                name ->
                    folder == null
                        ? work.get()
                        : read(folder.resolve(name))
                            .orElseGet(() -> write(folder.resolve(name), work.get()))));
  }

  /**
   * Returns what the disk has for a key. Unlike {@link #get}, it holds nothing in memory, and
   * threads can share it.
   */
  public Optional<List<String>> find(List<String> key) {
    return folder == null
        ? Optional.empty()
        : read(folder.resolve(digest(String.join(SEPARATOR, key))));
  }

  /** Saves a result for {@link #find}. */
  public void put(List<String> key, List<String> result) {
    if (folder != null) {
      write(folder.resolve(digest(String.join(SEPARATOR, key))), result);
    }
  }

  /** Removes the results that have gone unused longest, if there are too many. */
  @Override
  public void close() {
    File[] files = hasGrown && folder != null ? folder.toFile().listFiles() : null;
    long room = MAX_BYTES;
    for (Entry entry :
        Stream.ofNullable(files)
            .flatMap(Stream::of)
            .filter(file -> file.getName().matches("\\p{XDigit}{64}(\\d+\\.tmp)?"))
            .map(
                file ->
                    new Entry(
                        file.toPath(), Math.max(MIN_FILE_SIZE, file.length()), file.lastModified()))
            .sorted(Comparator.comparingLong(Entry::lastUse).reversed())
            .toList()) {
      room -= entry.size;
      if (room < 0) {
        FileUtils.deleteQuietly(entry.file.toFile());
      }
    }
  }

  public static String digest(String text) {
    return digest(text.getBytes(UTF_8));
  }

  public static String digest(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private Optional<List<String>> read(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
        return Optional.empty();
      }
      List<String> parts =
          List.of(new String(Files.readAllBytes(file), UTF_8).split(SEPARATOR, -1));
      List<String> result = parts.subList(1, parts.size());
      if (!parts.get(0).equals(checksum(file, result))) {
        return Optional.empty();
      }
      if (!workspace.isReadOnly()) {
        file.toFile().setLastModified(System.currentTimeMillis());
      }
      return Optional.of(result);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private List<String> write(Path file, List<String> result) {
    if (workspace.isReadOnly()) {
      return result;
    }
    hasGrown = true;
    Path draft = null;
    try {
      draft =
          Files.createTempFile(
              Files.createDirectories(file.resolveSibling("")),
              String.valueOf(file.getFileName()),
              ".tmp");
      Files.writeString(
          draft,
          checksum(file, result)
              + result.stream().map(SEPARATOR::concat).collect(Collectors.joining()));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException unwritable) {
      // The next run does the work again.
      FileUtils.deleteQuietly(draft == null ? null : draft.toFile());
    }
    return result;
  }

  private static String checksum(Path file, List<String> result) {
    CRC32 crc = new CRC32();
    crc.update(
        (file.getFileName()
                + SEPARATOR
                + result.size()
                + SEPARATOR
                + String.join(SEPARATOR, result))
            .getBytes(UTF_8));
    return Long.toHexString(crc.getValue());
  }
}
