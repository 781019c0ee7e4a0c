package dev.markup.lsp.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.io.FileTree;
import dev.markup.io.FileWatcher;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files as the editor sees them: its open texts, and the disk behind those. */
public final class EditorFiles {
  private final FileWatcher disk = new FileWatcher();
  private final Map<Path, OpenDocument> open = new LinkedHashMap<>();
  private final Map<Path, Path> identities = new HashMap<>();

  public void put(OpenDocument document) {
    remove(document.uri());
    open.put(identityOf(document.path()), document);
  }

  public void remove(String uri) {
    open.values().removeIf(document -> document.uri().equals(uri));
  }

  public List<OpenDocument> openDocuments() {
    return List.copyOf(open.values());
  }

  public Optional<OpenDocument> withUri(String uri) {
    return open.values().stream().filter(document -> document.uri().equals(uri)).findFirst();
  }

  public Optional<OpenDocument> at(Path file) {
    return Optional.ofNullable(open.get(identityOf(file)));
  }

  /** Returns a key that is the same for every name of a file. */
  public Path identityOf(Path file) {
    return identities.computeIfAbsent(file, FileTree::resolved);
  }

  /** An editor knows an open file by the URI that it gave. */
  public String uriOf(Path file) {
    return at(file)
        .map(OpenDocument::uri)
        .orElseGet(() -> file.toAbsolutePath().toUri().toString());
  }

  /** Returns whether a file on the disk has changed since the last call. */
  public boolean checkDisk() {
    boolean hasChanged = disk.refresh();
    if (hasChanged) {
      identities.clear();
    }
    return hasChanged;
  }

  /**
   * Returns a value that is equal for as long as a file stays as it is, or empty if that is
   * missing.
   */
  Optional<Object> versionOf(Path file) {
    return at(file).<Object>map(OpenDocument::text).or(() -> disk.versionOf(file));
  }

  InputStream open(Path file) throws IOException {
    Optional<OpenDocument> document = at(file);
    if (document.isEmpty()) {
      // This refuses a pipe or a device, which might never end.
      disk.size(file);
      return disk.open(file);
    }
    return new ByteArrayInputStream(document.get().text().text().getBytes(UTF_8));
  }

  long size(Path file) throws IOException {
    Optional<OpenDocument> document = at(file);
    return document.isPresent() ? document.get().text().text().length() : disk.size(file);
  }

  void forgetUnused() {
    disk.forgetUnused();
    identities.clear();
  }
}
