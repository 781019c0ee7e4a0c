package dev.markup.text;

import dev.markup.io.Resources;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Parses a colour: {@code #rgb}, {@code #rrggbb} or a CSS name, ignoring case. */
public final class Colors {
  private static final Pattern HEX = Pattern.compile("#(?:[0-9a-f]{3}){1,2}");
  private static final Properties NAMED = Resources.properties(Colors.class, "colors.properties");

  private Colors() {}

  /** Returns a colour as {@code #rrggbb}, or empty if the text is not a colour. */
  public static Optional<String> parse(String text) {
    String color = text.strip().toLowerCase(Locale.ROOT);
    if (HEX.matcher(color).matches()) {
      return Optional.of(color.length() == 4 ? color.replaceAll("\\w", "$0$0") : color);
    }
    return Optional.ofNullable(NAMED.getProperty(color)).map(digits -> "#" + digits);
  }

  /** Returns the {@code #rrggbb} that has these {@link #channels}. */
  public static String of(IntStream channels) {
    return channels
        .mapToObj(channel -> HexFormat.of().toHexDigits((byte) channel))
        .collect(Collectors.joining("", "#", ""));
  }

  /** Returns the red, green and blue of {@code #rrggbb}, each from 0 to 255. */
  public static IntStream channels(String color) {
    return IntStream.of(1, 3, 5).map(at -> Integer.parseInt(color, at, at + 2, 16));
  }
}
