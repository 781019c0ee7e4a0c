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
 * A command line, parsed into flags and operands. Picocli could do this too, but takes three times
 * as long to start as Java itself.
 *
 * <p>Invalid arguments throw {@link IllegalArgumentException} with a message for the user.
 */
public final class Arguments {
  private static final String END_OF_FLAGS = "--";
  private static final int BITS_PER_UNIT = 10;

  private final Map<String, Flag> byName = new LinkedHashMap<>();
  private final Map<String, List<String>> given = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  public Arguments(List<Flag> flags, List<String> args) {
    for (Flag flag : flags) {
      for (String name : flag.names()) {
        byName.put(name, flag);
      }
    }
    Deque<String> rest = new ArrayDeque<>(args);
    while (!rest.isEmpty()) {
      String arg = rest.remove();
      if (arg.equals(END_OF_FLAGS)) {
        operands.addAll(rest);
        rest.clear();
      } else if (arg.length() > 1 && arg.startsWith("-")) {
        parseFlag(arg, rest);
      } else {
        operands.add(arg);
      }
    }
  }

  /** Returns the arguments that are neither flags nor their values. */
  public List<String> operands() {
    return operands;
  }

  public boolean has(Flag flag) {
    return given.containsKey(flag.name());
  }

  /** Returns all the values of a repeated flag, in order. */
  public List<String> values(Flag flag) {
    return given.getOrDefault(flag.name(), List.of());
  }

  /** Returns the last value of a flag, or null. */
  public @Nullable String value(Flag flag) {
    List<String> values = values(flag);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  public int number(Flag flag, int defaultValue) {
    String text = value(flag);
    try {
      return text == null ? defaultValue : Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw invalidValue(flag, "a whole number up to " + Integer.MAX_VALUE);
    }
  }

  /** Like {@link #number}, for a number of characters with an optional K, M or G. */
  public long size(Flag flag, long defaultValue) {
    String text = value(flag);
    if (text == null) {
      return defaultValue;
    }
    Matcher size =
        Pattern.compile("(\\d{1,18}) ?(?:([KMG])B?)?").matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw invalidValue(flag, "a size such as 500K, 64M or 1G");
    }
    int shift = size.group(2) == null ? 0 : BITS_PER_UNIT * (1 + "KMG".indexOf(size.group(2)));
    return Math.min(Long.parseLong(size.group(1)), Long.MAX_VALUE >> shift) << shift;
  }

  private IllegalArgumentException invalidValue(Flag flag, String expected) {
    return new IllegalArgumentException(
        flag.name() + " takes " + expected + ", not '" + value(flag) + "'");
  }

  /** A value is the next argument, or is attached after {@code =} or a short name. */
  private void parseFlag(String arg, Deque<String> rest) {
    int equals = arg.indexOf('=');
    int nameEnd = !arg.startsWith("--") ? 2 : equals < 0 ? arg.length() : equals;
    Flag flag = byName.get(arg.substring(0, nameEnd));
    boolean hasValue = nameEnd < arg.length();
    String typed = equals < 0 ? arg : arg.substring(0, equals);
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
      values(flag).add(hasValue ? attachedValue(arg, nameEnd) : nextValue(flag, rest));
    }
  }

  private static String attachedValue(String arg, int nameEnd) {
    return arg.substring(arg.charAt(nameEnd) == '=' ? nameEnd + 1 : nameEnd);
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
