package dev.markup.book.context;

import dev.markup.book.model.Matter;
import dev.markup.io.Workspace;
import dev.markup.options.Structure;
import dev.markup.source.Edition;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** What kind of book the inputs and the options make, and the place of each input in it. */
public final class BookPlan {
  private static final int USUAL_NUMBER_DEPTH = 3;

  private final Edition edition;
  private final Structure structure;
  private final Map<String, Matter> matters = new HashMap<>();
  private final Map<String, String> partTitles = new HashMap<>();
  private final boolean isBook;

  public BookPlan(Structure structure, Edition edition, List<String> inputs, Workspace workspace) {
    this.edition = edition;
    this.structure = structure;
    if (!structure.files().isEmpty()) {
      place(inputs, workspace);
    }
    this.isBook = inputs.size() > 1 || !matters.isEmpty();
  }

  private void place(List<String> inputs, Workspace workspace) {
    Map<Path, String> byFile = new HashMap<>();
    inputs.forEach(input -> byFile.put(workspace.identity(input), input));
    Function<List<Path>, List<String>> inputsOf =
        files ->
            files.stream()
                .map(file -> byFile.get(workspace.identity(file.toString())))
                .filter(Objects::nonNull)
                .toList();
    inputsOf.apply(structure.files()).forEach(input -> matters.put(input, Matter.MAIN));
    inputsOf.apply(structure.frontMatter()).forEach(input -> matters.put(input, Matter.FRONT));
    inputsOf.apply(structure.appendices()).forEach(input -> matters.put(input, Matter.APPENDIX));
    inputsOf.apply(structure.backMatter()).forEach(input -> matters.put(input, Matter.BACK));
    for (Structure.Part part : structure.parts()) {
      inputsOf.apply(part.chapters()).stream()
          .findFirst()
          .ifPresent(input -> partTitles.put(input, part.title()));
    }
  }

  public boolean isEdition2() {
    return edition == Edition.SECOND;
  }

  /** Returns whether the tags of edition 2 have their meanings. */
  public boolean hasNewTags() {
    return edition != Edition.FIRST;
  }

  /** Returns whether the structure has anything that edition 1 lacks. */
  boolean isDivided() {
    return structure.files().size() > structure.chapters().size()
        || structure.numberDepth().isPresent()
        || !structure.lists().isEmpty();
  }

  /** Returns whether headings of the first level are chapters, and not an article's sections. */
  public boolean isBook() {
    return isBook;
  }

  /** Returns whether there is front matter, even if only a title page and the contents. */
  public boolean hasFrontMatter() {
    return matters.containsValue(Matter.FRONT) || (isBook && isEdition2());
  }

  public int numberDepth() {
    return structure.numberDepth().orElse(isBook && isEdition2() ? USUAL_NUMBER_DEPTH : 0);
  }

  public Matter matterOf(String input) {
    return matters.getOrDefault(input, Matter.MAIN);
  }

  /** Returns the title of the part that an input starts. */
  public Optional<String> partBefore(String input) {
    return Optional.ofNullable(partTitles.get(input));
  }

  Optional<String> usualTheme() {
    return isEdition2() ? Optional.of(isBook ? "book" : "article") : Optional.empty();
  }
}
