package dev.markup.flags;

import dev.markup.report.ClosestMatch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The words of a command line, sorted into flags and operands. Picocli would do this too, but takes
 * three times as long to start as Java itself.
 *
 * <p>Each method throws {@link IllegalArgumentException}, in words for the user, at what is wrong.
 */
public final class Arguments {
  private static final String END_OF_FLAGS = "--";
  private static final int BITS_PER_UNIT = 10;

  private final Map<String, Flag> byName = new LinkedHashMap<>();
  private final Map<String, List<String>> given = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  /** Reads words, given all the flags that they may have. */
  public Arguments(List<Flag> flags, List<String> words) {
    for (Flag flag : flags) {
      for (String name : flag.names()) {
        byName.put(name, flag);
      }
    }
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.equals(END_OF_FLAGS)) {
        operands.addAll(rest);
        rest.clear();
      } else if (word.length() > 1 && word.startsWith("-")) {
        takeFlag(word, rest);
      } else {
        operands.add(word);
      }
    }
  }

  /** Returns the words that are neither flags nor their values. */
  public List<String> operands() {
    return operands;
  }

  /** Returns whether a flag is given. */
  public boolean has(Flag flag) {
    return given.containsKey(flag.name());
  }

  /** Returns each value that a flag is given, in order. */
  public List<String> values(Flag flag) {
    return given.getOrDefault(flag.name(), List.of());
  }

  /** Returns the last value that a flag is given, or null. */
  public @Nullable String value(Flag flag) {
    List<String> values = values(flag);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  /** Returns a flag's value as a whole number, or another if it is not given. */
  public int number(Flag flag, int otherwise) {
    String text = value(flag);
    try {
      return text == null ? otherwise : Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw refusal(flag, "a whole number up to " + Integer.MAX_VALUE);
    }
  }

  /** Like {@link #number}, for a number of characters with an optional K, M or G. */
  public long size(Flag flag, long otherwise) {
    String text = value(flag);
    if (text == null) {
      return otherwise;
    }
    Matcher size =
        Pattern.compile("(\\d{1,18}) ?(?:([KMG])B?)?").matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw refusal(flag, "a size such as 500K, 64M or 1G");
    }
    int shift = size.group(2) == null ? 0 : BITS_PER_UNIT * (1 + "KMG".indexOf(size.group(2)));
    return Math.min(Long.parseLong(size.group(1)), Long.MAX_VALUE >> shift) << shift;
  }

  private IllegalArgumentException refusal(Flag flag, String expected) {
    return new IllegalArgumentException(
        flag.name() + " takes " + expected + ", not '" + value(flag) + "'");
  }

  /** A value is the next word, or follows an {@code =} or a short name. */
  private void takeFlag(String word, Deque<String> rest) {
    int equals = word.indexOf('=');
    int nameEnd = !word.startsWith("--") ? 2 : equals < 0 ? word.length() : equals;
    Flag flag = byName.get(word.substring(0, nameEnd));
    boolean hasValue = nameEnd < word.length();
    String typed = equals < 0 ? word : word.substring(0, equals);
    if (byName.containsKey("-" + typed)) {
      // Otherwise -output would write a file called utput.
      throw new IllegalArgumentException("unknown option " + typed + "; try -" + typed);
    } else if (flag == null || (hasValue && !flag.takesValue() && equals != nameEnd)) {
      throw unknown(typed);
    } else if (hasValue && !flag.takesValue()) {
      throw new IllegalArgumentException(flag.name() + " takes no value");
    }
    given.putIfAbsent(flag.name(), new ArrayList<>());
    if (flag.takesValue()) {
      values(flag).add(hasValue ? attachedValue(word, nameEnd) : nextValue(flag, rest));
    }
  }

  private static String attachedValue(String word, int nameEnd) {
    return word.substring(word.charAt(nameEnd) == '=' ? nameEnd + 1 : nameEnd);
  }

  private String nextValue(Flag flag, Deque<String> rest) {
    String next = rest.poll();
    if (next == null || next.equals(END_OF_FLAGS) || byName.containsKey(next.split("=", 2)[0])) {
      throw new IllegalArgumentException(
          flag.name()
              + " needs its "
              + flag.label()
              + (next == null ? "" : ", but " + next + " follows"));
    }
    return next;
  }

  private IllegalArgumentException unknown(String name) {
    List<String> names = byName.keySet().stream().filter(known -> known.startsWith("--")).toList();
    List<String> longer = names.stream().filter(known -> known.startsWith(name)).toList();
    String nearest =
        longer.isEmpty()
            ? ClosestMatch.among(names, name, name.length() / 3).orElse("")
            : String.join(" or ", longer);
    return new IllegalArgumentException(
        "unknown option " + name + (nearest.isEmpty() ? "" : "; try " + nearest));
  }
}
