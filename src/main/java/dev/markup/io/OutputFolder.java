package dev.markup.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.io.IOUtils;

/**
 * Replaces the files that an earlier run wrote into a folder, and touches no others. A manifest in
 * the folder has the checksum and the name of each.
 */
public final class OutputFolder {
  private static final String MANIFEST = ".markup.manifest";

  private static final Pattern ENTRY = Pattern.compile("\ufeff?(\\p{XDigit}+) (\\P{Cc}+)");

  private final Path folder;

  /** The checksums that the old manifest has, by real path. */
  private final Map<Path, String> written = new HashMap<>();

  private final List<AtomicFile> staged = new ArrayList<>();

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Makes the folder hold some files, given by their paths in it. All are written before any is
   * renamed into place, so a failure leaves the old ones whole.
   */
  public static void write(Path folder, Map<Path, byte[]> files) throws IOException {
    OutputFolder output = new OutputFolder(folder);
    try {
      output.replace(files);
    } finally {
      output.staged.forEach(IOUtils::closeQuietly);
    }
  }

  private void replace(Map<Path, byte[]> files) throws IOException {
    readManifest();
    StringBuilder manifest = new StringBuilder();
    Map<Path, byte[]> changed = new LinkedHashMap<>();
    for (Map.Entry<Path, byte[]> entry : files.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      boolean isOurs = written.remove(FileTree.resolved(file)) != null;
      if (!has(file, entry.getValue())) {
        requireReplaceable(file, isOurs);
        changed.put(file, entry.getValue());
      }
      // A file that only has the same content may be the very source of a copy.
      if (isOurs || changed.containsKey(file)) {
        manifest.append(line(checksum(entry.getValue()), entry.getKey()));
      }
    }
    written.keySet().removeIf(file -> !Files.isRegularFile(file));
    List<Path> stale = new ArrayList<>();
    for (Map.Entry<Path, String> old : new TreeMap<>(written).entrySet()) {
      // A file that has been edited since is kept, and stays in the manifest.
      if (checksum(Files.readAllBytes(old.getKey())).equals(old.getValue())) {
        stale.add(old.getKey());
      } else {
        manifest.append(line(old.getValue(), FileTree.resolved(folder).relativize(old.getKey())));
      }
    }
    stage(folder.resolve(MANIFEST), manifest.toString().getBytes(UTF_8));
    for (Map.Entry<Path, byte[]> file : changed.entrySet()) {
      stage(file.getKey(), file.getValue());
    }
    for (AtomicFile file : staged) {
      file.commit();
    }
    for (Path file : stale) {
      remove(file);
    }
  }

  /** A manifest may have come with other people's files, so it counts only inside the folder. */
  private void readManifest() throws IOException {
    Path manifest = folder.resolve(MANIFEST);
    if (Files.isSymbolicLink(manifest)) {
      throw new FileSystemException(manifest.toString(), null, manifest + " is a symbolic link");
    } else if (!Files.isRegularFile(manifest)) {
      return;
    }
    Path top = FileTree.resolved(folder);
    for (String line : new String(Files.readAllBytes(manifest), UTF_8).lines().toList()) {
      Matcher fields = ENTRY.matcher(line.strip());
      if (fields.matches()) {
        Path file = FileTree.resolved(folder.resolve(fields.group(2)).normalize());
        if (file.startsWith(top)) {
          written.put(file, fields.group(1));
        }
      }
    }
  }

  private static void requireReplaceable(Path file, boolean isOurs) throws IOException {
    if (Files.exists(file, NOFOLLOW_LINKS) && !(isOurs && Files.isRegularFile(file))) {
      throw new FileSystemException(
          file.toString(),
          null,
          "it would replace "
              + file
              + ", which no earlier run wrote; move that, or name another folder");
    }
  }

  private void stage(Path file, byte[] content) throws IOException {
    FileTree.createFoldersAbove(file);
    AtomicFile replacement = AtomicFile.of(file);
    staged.add(replacement);
    replacement.stream().write(content);
    replacement.finishWriting();
  }

  /** Only an empty folder can be deleted, and the top one has the manifest. */
  private static void remove(Path file) throws IOException {
    Files.delete(file);
    Path above = file.resolveSibling("");
    while (above.toFile().delete()) {
      above = above.resolveSibling("");
    }
  }

  private static String line(String checksum, Path file) {
    return checksum + " " + FileTree.withSlashes(file) + "\n";
  }

  private static boolean has(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  private static String checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return Long.toHexString(crc.getValue());
  }
}
