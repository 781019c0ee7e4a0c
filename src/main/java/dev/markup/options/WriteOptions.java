package dev.markup.options;

/** How to write. A writer ignores what does not concern its format. Instances are immutable. */
public final class WriteOptions {
  private static final WriteOptions DEFAULTS = new WriteOptions(false, false);

  private final boolean pretty;
  private final boolean positions;

  private WriteOptions(boolean pretty, boolean positions) {
    this.pretty = pretty;
    this.positions = positions;
  }

  /** Returns the options for the exact form: no added white space and no positions. */
  public static WriteOptions defaults() {
    return DEFAULTS;
  }

  /** Returns whether each block starts an indented line. Nothing is added inside a paragraph. */
  public boolean pretty() {
    return pretty;
  }

  /** Returns whether each element below the root has its range as a {@code sourcepos} attribute. */
  public boolean positions() {
    return positions;
  }

  /** Returns these options with {@link #pretty()} on or off. */
  public WriteOptions withPretty(boolean on) {
    return new WriteOptions(on, positions);
  }

  /** Returns these options with {@link #positions()} on or off. */
  public WriteOptions withPositions(boolean on) {
    return new WriteOptions(pretty, on);
  }
}
