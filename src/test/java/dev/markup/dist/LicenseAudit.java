package dev.markup.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;

/** Compares what an archive ships with its list of licences, and that list with the texts. */
final class LicenseAudit {
  private static final String TEXTS = "licenses/";
  private static final String LIST = TEXTS + "README.txt";
  private static final String OWN_JAR = "lib/markup.jar";

  /** Fonts, patterns and colour profiles seldom have the licence of the jar around them. */
  private static final Pattern SEPARATE_WORK =
      Pattern.compile("(?i).*(\\.(jar|[ot]t[fc]|woff2?|pfb|hyp|ic[cm])|/hyph/[^/]+\\.(xml|tex))");

  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)lib/([^!]+)\\.jar!((.*/)?[^/]*(licen[cs]e|notice|copying)[^/]*)(?<!\\.class)");

  private final Map<String, byte[]> files;
  private final Set<String> problems = new TreeSet<>();

  /** An indented line of the list. Without a place, the texts are in the folder of each jar. */
  private record Row(String pattern, List<String> licenses, Optional<String> place) {
    static Row of(String line) {
      String[] cells = line.strip().split(" {2,}");
      if (cells.length < 2) {
        throw new IllegalArgumentException(LIST + " needs two spaces between the columns: " + line);
      }
      return new Row(
          cells[0],
          List.of(cells[1].split(", ")),
          cells.length > 2 ? Optional.of(TEXTS + cells[2]) : Optional.empty());
    }

    boolean covers(String file) {
      return file.contains("!") == pattern.contains("!")
          && FilenameUtils.wildcardMatch(file, pattern);
    }
  }

  private LicenseAudit(Map<String, byte[]> files) {
    this.files = files;
  }

  /** Takes each file of an archive by its path, and each file in a jar as {@code JAR!PATH}. */
  static List<String> problemsOf(Map<String, byte[]> files) {
    LicenseAudit audit = new LicenseAudit(files);
    List<Row> rows =
        audit.text(LIST).lines().filter(line -> line.startsWith("  ")).map(Row::of).toList();
    rows.forEach(audit::checkRow);
    files.keySet().forEach(file -> audit.checkFile(file, rows));
    return List.copyOf(audit.problems);
  }

  private void checkFile(String file, List<Row> rows) {
    var notice = NOTICE.matcher(file);
    if (notice.matches()) {
      String copy = TEXTS + notice.group(1) + "/" + notice.group(2);
      if (!Arrays.equals(files.get(file), files.get(copy))) {
        problems.add(file + " is not copied to " + copy + "; see src/dist/assembly.xml");
      }
    } else if (file.startsWith(TEXTS)) {
      if (!file.equals(LIST) && !isTextOfShippedWork(file, rows)) {
        problems.add(
            file + " is for nothing that is shipped; take it out of src/dist/licenses.xml");
      }
    } else if (isThirdParty(file) && rows.stream().noneMatch(row -> row.covers(file))) {
      problems.add(file + " is shipped but not listed; add it to src/dist/" + LIST);
    }
  }

  private boolean isTextOfShippedWork(String file, List<Row> rows) {
    String jar = "lib/" + file.split("/")[1] + ".jar";
    return (files.containsKey(jar) && !jar.equals(OWN_JAR))
        || files.containsKey(jar + "!" + file.replaceFirst("^.*?/.*?/", ""))
        || rows.stream().anyMatch(row -> row.place.filter(file::startsWith).isPresent());
  }

  /** What is in Markup's own jar and not in its sources was unpacked there by the build. */
  private static boolean isThirdParty(String file) {
    if (!file.startsWith(OWN_JAR)) {
      return SEPARATE_WORK.matcher(file).matches();
    }
    String entry = file.substring(OWN_JAR.length()).replaceFirst("^!", "");
    return !entry.matches("|META-INF/(MANIFEST.MF|maven/.*)|(module-info|dev/markup/.*)\\.class")
        && !Files.exists(Path.of("src/main/resources", entry))
        && !Files.exists(Path.of("grammar", FilenameUtils.getName(entry)));
  }

  private void checkRow(Row row) {
    List<String> covered = files.keySet().stream().filter(row::covers).toList();
    if (covered.isEmpty()) {
      problems.add(row.pattern + " is listed but not shipped; take it out of src/dist/" + LIST);
    } else if (row.place.isPresent()) {
      row.licenses.forEach(license -> checkText(row.pattern, license, row.place.get()));
    } else if (!row.pattern.endsWith(".jar")) {
      problems.add(row.pattern + " is not a jar, so its line must say where its text is");
    } else {
      for (String jar : covered) {
        String folder = TEXTS + FilenameUtils.getBaseName(jar) + "/";
        row.licenses.forEach(license -> checkText(jar, license, folder));
      }
    }
    if (row.licenses.contains("LGPL-3.0") && !row.licenses.contains("GPL-3.0")) {
      problems.add(row.pattern + " has LGPL-3.0 without the GPL-3.0 that it extends");
    }
  }

  private void checkText(String work, String license, String place) {
    Optional<KnownLicense> known = KnownLicense.named(license);
    if (known.isEmpty()) {
      problems.add(license + " is unknown; add it to src/test/resources/known-licenses.txt");
    } else if (files.keySet().stream()
        .filter(file -> file.startsWith(place))
        .noneMatch(file -> known.get().isWholeIn(text(file)))) {
      problems.add(
          "%s lacks the whole text of %s in %s; add it to src/dist/licenses.xml"
              .formatted(work, license, place));
    }
  }

  private String text(String file) {
    return new String(files.get(file), UTF_8);
  }
}
