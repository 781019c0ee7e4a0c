package dev.markup.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * Finds a file whose name differs from a path only in how its accents are composed. A Mac stores é
 * as e and an accent, and other systems keep that in a copy and tell the two apart.
 */
final class EquivalentNames {
  /** The entries of each folder by their composed names, so that none is listed twice. */
  private final Map<Path, Map<String, Path>> folders = new HashMap<>();

  /** Returns a path with each name as it is spelt on the disk. An exact name comes first. */
  Path onDisk(Path path) {
    Path found = path.getRoot() == null ? Path.of("") : path.getRoot();
    for (Path name : path) {
      Path exact = found.resolve(name);
      found =
          isAscii(name) || Files.exists(exact, LinkOption.NOFOLLOW_LINKS)
              ? exact
              : found.resolve(
                  folders
                      .computeIfAbsent(FileTree.resolved(found), EquivalentNames::list)
                      .getOrDefault(composed(name), name));
      if (!Files.exists(found, LinkOption.NOFOLLOW_LINKS)) {
        return path;
      }
    }
    return found;
  }

  static boolean isAscii(Path path) {
    return path.toString().chars().allMatch(c -> c < 0x80);
  }

  private static Map<String, Path> list(Path folder) {
    Map<String, Path> names = new HashMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        Path name = folder.relativize(entry);
        names.merge(composed(name), name, BinaryOperator.minBy(Path::compareTo));
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      // Opening the file will fail, and say why.
      return Map.of();
    }
    return names;
  }

  private static String composed(Path name) {
    return Normalizer.normalize(name.toString(), Normalizer.Form.NFC);
  }
}
