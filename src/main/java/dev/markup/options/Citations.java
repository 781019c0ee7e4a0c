package dev.markup.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The works that a book can cite, and the style in which it does. Instances are immutable. */
public final class Citations {
  private static final List<String> STYLES =
      List.of("apa", "chicago-author-date", "harvard", "ieee", "lncs", "nature", "vancouver");

  private static final Citations NONE = new Citations(List.of(), STYLES.get(0), null);

  private final List<Path> files;
  private final String style;
  private final @Nullable Path styleFile;

  private Citations(List<Path> files, String style, @Nullable Path styleFile) {
    this.files = files;
    this.style = style;
    this.styleFile = styleFile;
  }

  /** Returns no works, and the style {@code apa}. */
  public static Citations none() {
    return NONE;
  }

  /**
   * Returns the files of works. One that ends in {@code .json} is CSL JSON, and any other BibTeX.
   */
  public List<Path> files() {
    return files;
  }

  /**
   * Returns the name of the built-in style, which is used unless there is a {@link #styleFile()}.
   */
  public String style() {
    return style;
  }

  /** Returns the CSL file of a style of one's own. */
  public Optional<Path> styleFile() {
    return Optional.ofNullable(styleFile);
  }

  /** Returns these citations with other {@link #files()}. */
  public Citations withFiles(List<Path> others) {
    return new Citations(List.copyOf(others), style, styleFile);
  }

  /**
   * Returns these citations with a {@link #style()}, and no {@link #styleFile()}.
   *
   * @throws IllegalArgumentException if no built-in style has the name
   */
  public Citations withStyle(String name) {
    if (!STYLES.contains(name)) {
      throw new IllegalArgumentException(
          "there is no citation style '"
              + name
              + "'; use "
              + String.join(", ", STYLES)
              + " or a .csl file");
    }
    return new Citations(files, name, null);
  }

  /** Returns these citations with a {@link #styleFile()}. */
  public Citations withStyleFile(Path file) {
    return new Citations(files, style, Objects.requireNonNull(file, "file"));
  }
}
