package dev.markup.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Validates URLs, and encodes them so that every format can carry them. */
public final class Urls {

  private static final String UNESCAPED = "-._~:/?@!$&'()*+,;=";

  /** These run a program, or reach into the reader's own machine. */
  private static final Set<String> UNSAFE =
      Set.of(
          "javascript",
          "vbscript",
          "livescript",
          "data",
          "blob",
          "file",
          "filesystem",
          "jar",
          "view-source",
          "run",
          "embedded-file",
          "search-ms",
          "shell");

  /** An EPUB must use registered schemes. These are the ones that prose is likely to have. */
  private static final Set<String> COMMON =
      Set.of(
          "http", "https", "mailto", "ftp", "tel", "sms", "urn", "geo", "irc", "news", "nntp",
          "sftp", "ssh", "git", "xmpp", "gopher");

  private Urls() {}

  /** Returns the scheme in lower case, as a browser would see it, or empty if the URL has none. */
  public static String scheme(String url) {
    if (url.indexOf(':') < 0) {
      return "";
    }
    Matcher scheme =
        Patterns.SCHEME.matcher(url.trim().replace("\t", "").replace("\n", "").replace("\r", ""));
    return scheme.find() ? scheme.group(1).toLowerCase(Locale.ROOT) : "";
  }

  /** Returns whether a URL is of the usual kind, which is safe, well formed and needs no escape. */
  public static boolean isPlainWebAddress(String url) {
    int host =
        url.startsWith("https://")
            ? "https://".length()
            : url.startsWith("http://") ? "http://".length() : url.length();
    int at = host;
    while (at < url.length()
        && (isAlphanumeric(url.charAt(at)) || url.charAt(at) == '.' || url.charAt(at) == '-')) {
      at++;
    }
    boolean isPlain = at > host && (at == url.length() || url.charAt(at) == '/');
    for (; isPlain && at < url.length(); at++) {
      isPlain = needsNoEscape(url.charAt(at));
    }
    return isPlain;
  }

  /** Returns whether following a URL could do harm. */
  public static boolean isUnsafe(String url) {
    String scheme = scheme(url);
    return UNSAFE.contains(scheme) || scheme.startsWith("ms-");
  }

  /** Returns whether a URL has a scheme that every reading system knows. */
  public static boolean isCommon(String url) {
    return COMMON.contains(scheme(url));
  }

  /** Returns whether a URL names its own host or scheme. */
  public static boolean isAbsolute(String url) {
    return url.startsWith("//") || !scheme(url).isEmpty();
  }

  /**
   * Returns whether a URL that is {@link #encoded} can be parsed, and has the host that it needs.
   */
  public static boolean isWellFormed(String url) {
    try {
      String host = new URI(url).getRawAuthority();
      if (host == null) {
        return switch (scheme(url)) {
          case "http", "https", "ftp" -> false;
          case "mailto" -> url.contains("@") || url.contains("%40") || url.contains("?");
          case "" -> !Patterns.BARE_HOST.matcher(url).lookingAt();
          default -> true;
        };
      }
      return Patterns.AUTHORITY.matcher(host).matches()
          && !Patterns.ESCAPED_ASCII.matcher(host).find();
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /**
   * Returns a URL with {@code %} escapes for the characters that one cannot contain. Its own
   * escapes are kept.
   */
  public static String encoded(String url) {
    String trimmed = url.trim();
    int start = trimmed.contains("//[") ? endOfIpv6Host(trimmed) : 0;
    int hash = trimmed.indexOf('#');
    return trimmed.substring(0, start)
        + (hash < 0
            ? escaped(trimmed.substring(start), true)
            : escaped(trimmed.substring(start, hash), true)
                + "#"
                + escaped(trimmed.substring(hash + 1), true));
  }

  /** Returns the {@code #} part of a URL that leads to an id. */
  public static String fragment(String id) {
    return "#" + escaped(id, false);
  }

  /** Returns the relative URL of a path that has {@code /} between its names. */
  public static String ofPath(String path) {
    return escaped(path, false).replace("?", "%3F").replace(":", "%3A");
  }

  /** Returns text with its {@code %} escapes undone, or as it is if they are malformed. */
  public static String decoded(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    try {
      return java.net.URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return text;
    }
  }

  /**
   * Returns the content of a {@code data:} URL.
   *
   * @throws IOException if it says that it is Base64, and is not
   */
  public static byte[] dataOf(String url) throws IOException {
    int comma = url.indexOf(',');
    String data = decoded(url.substring(comma + 1));
    try {
      return url.regionMatches(true, comma - ";base64".length(), ";base64", 0, ";base64".length())
          ? Base64.getMimeDecoder().decode(data)
          : data.getBytes(UTF_8);
    } catch (IllegalArgumentException e) {
      throw new IOException("it is not Base64", e);
    }
  }

  /** Returns a URL up to its {@code ?} or {@code #}. */
  public static String withoutQuery(String url) {
    for (int i = 1; i < url.length(); i++) {
      if (url.charAt(i) == '?' || url.charAt(i) == '#') {
        return url.substring(0, i);
      }
    }
    return url;
  }

  private static int endOfIpv6Host(String url) {
    Matcher host = Patterns.IPV6_HOST.matcher(url);
    return host.find() ? host.end() : 0;
  }

  private static String escaped(String text, boolean keepsEscapes) {
    int plain = 0;
    while (plain < text.length() && needsNoEscape(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    byte[] bytes = text.getBytes(UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      int c = bytes[i];
      if (needsNoEscape(c) || (keepsEscapes && isEscape(bytes, i))) {
        out.append((char) c);
      } else {
        out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
      }
    }
    return out.toString();
  }

  private static boolean needsNoEscape(int c) {
    return isAlphanumeric(c) || UNESCAPED.indexOf(c) >= 0;
  }

  private static boolean isAlphanumeric(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
  }

  private static boolean isEscape(byte[] bytes, int at) {
    return bytes[at] == '%'
        && at + 2 < bytes.length
        && HexFormat.isHexDigit(bytes[at + 1])
        && HexFormat.isHexDigit(bytes[at + 2]);
  }

  /** Compiled at the first URL that is not of the usual kind. */
  private static final class Patterns {
    static final Pattern SCHEME = Pattern.compile("^([a-zA-Z][a-zA-Z0-9+.-]*):");
    static final Pattern IPV6_HOST = Pattern.compile("^[\\w+.-]*:?//\\[[\\p{XDigit}:.]+]");

    /** A site's name without its scheme, which a browser would take for a path. */
    static final Pattern BARE_HOST =
        Pattern.compile("(?i)www\\.|\\w[\\w.-]*\\.(com|net|edu|gov|io)(/|$)|\\w[\\w.-]*\\.org/");

    static final Pattern AUTHORITY =
        Pattern.compile("([^@]*@)?(\\[.*]|([^:@%]|%[89A-F])[^:@]*)(:\\d{0,5})?");
    static final Pattern ESCAPED_ASCII = Pattern.compile("%[0-7]");
  }
}
