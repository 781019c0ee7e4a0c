package dev.markup.lsp.analysis;

import dev.markup.io.FileProvider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Supplies the editor's files, and keeps each result that is made from them until one of its files
 * changes.
 */
final class FileCache implements FileProvider {
  /** Smaller files, such as those that listings come from, are kept whole. */
  private static final long MAX_KEPT_SIZE = 4 << 20;

  private final EditorFiles editor;
  private final Map<Object, Entry> entries = new HashMap<>();
  private final Deque<Dependencies> loading = new ArrayDeque<>(List.of(new Dependencies()));

  private record Entry(Object value, Dependencies dependencies) {}

  /** What a result was made from. A file that was only looked for can change without harm. */
  private record Dependencies(
      Map<Path, Optional<Object>> versions, Map<Path, Boolean> presence, Set<Object> keys) {
    Dependencies() {
      this(new HashMap<>(), new HashMap<>(), new HashSet<>());
    }

    void addAll(Dependencies inner) {
      versions.putAll(inner.versions);
      presence.putAll(inner.presence);
      keys.addAll(inner.keys);
    }

    boolean areCurrent(EditorFiles editor) {
      return versions.entrySet().stream()
              .allMatch(file -> editor.versionOf(file.getKey()).equals(file.getValue()))
          && presence.entrySet().stream()
              .allMatch(file -> editor.versionOf(file.getKey()).isPresent() == file.getValue());
    }
  }

  FileCache(EditorFiles editor) {
    this.editor = editor;
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> T cached(Object key, Loader<T> loader) throws IOException {
    Entry entry = entries.get(key);
    if (entry == null || !entry.dependencies.areCurrent(editor)) {
      Dependencies own = new Dependencies();
      loading.push(own);
      try {
        entry = new Entry(loader.load(), own);
      } finally {
        loading.pop();
        loading.element().addAll(own);
      }
      entries.put(key, entry);
    } else {
      loading.element().addAll(entry.dependencies);
    }
    loading.element().keys.add(key);
    return (T) entry.value;
  }

  @Override
  public InputStream open(Path file) throws IOException {
    loading.element().versions.put(file, editor.versionOf(file));
    if (size(file) > MAX_KEPT_SIZE) {
      return editor.open(file);
    }
    return new ByteArrayInputStream(
        cached(
            file,
            () -> {
              loading.element().versions.put(file, editor.versionOf(file));
              try (InputStream bytes = editor.open(file)) {
                return bytes.readAllBytes();
              }
            }));
  }

  @Override
  public long size(Path file) throws IOException {
    exists(file);
    return editor.size(file);
  }

  @Override
  public boolean exists(Path file) {
    boolean exists = editor.versionOf(file).isPresent();
    loading.element().presence.put(file, exists);
    return exists;
  }

  @Override
  public boolean isReadOnly() {
    return true;
  }

  /** Drops what has not been asked for since the last call. */
  void forgetUnused() {
    entries.keySet().retainAll(loading.pop().keys);
    loading.push(new Dependencies());
    editor.forgetUnused();
  }
}
