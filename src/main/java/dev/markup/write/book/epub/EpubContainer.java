package dev.markup.write.book.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.image.Image;
import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.MetadataValues;
import dev.markup.notation.XmlText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Collects the files of an EPUB, and packs them with the package document that lists them. */
final class EpubContainer {
  static final String XHTML = "application/xhtml+xml";
  static final String NAVIGATION = "nav";
  static final String COVER = "cover-image";

  private static final String FOLDER = "EPUB/";
  private static final String ROOT_FILE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
      <rootfiles>
      <rootfile full-path="EPUB/package.opf" media-type="application/oebps-package+xml"/>
      </rootfiles>
      </container>
      """;
  private static final String PACKAGE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="book">
      <metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
      <dc:identifier id="book">%s</dc:identifier>
      <meta property="dcterms:modified">%s</meta>
      %s</metadata>
      <manifest>
      %s</manifest>
      <spine%s>
      %s</spine>
      </package>
      """;

  // Outside these years, a ZIP entry gets an extra field, which the first entry must not have.
  private static final LocalDateTime EARLIEST = LocalDateTime.of(1980, 1, 2, 0, 0);
  private static final LocalDateTime LATEST = LocalDateTime.of(2099, 1, 1, 0, 0);

  private final Book book;
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final StringBuilder described = new StringBuilder();
  private final StringBuilder manifest = new StringBuilder();
  private final StringBuilder spine = new StringBuilder();

  EpubContainer(Book book) {
    this.book = book;
  }

  /** Adds a file, unless it is there. Pages are read in the order in which they are added. */
  void add(String name, String mediaType, String property, byte[] content) {
    if (files.putIfAbsent(name, content) != null) {
      return;
    }
    String id = "item-" + files.size();
    String properties = property.isEmpty() ? "" : " properties=\"" + property + "\"";
    manifest.append(
        "<item id=\"%s\" href=\"%s\" media-type=\"%s\"%s/>\n"
            .formatted(id, name, mediaType, properties));
    if (property.equals(COVER)) {
      // Older reading systems look for this.
      described.append("<meta name=\"cover\" content=\"%s\"/>\n".formatted(id));
    } else if (mediaType.equals(XHTML) && !property.startsWith(NAVIGATION)) {
      spine.append("<itemref idref=\"%s\"/>\n".formatted(id));
    }
  }

  /** Adds an image, and returns its URL. */
  String addImage(Image image, String property) {
    String name = "images/" + image.fileName();
    add(name, image.kind().mediaType(), property, image.bytes());
    return name;
  }

  byte[] zip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      put(zip, "mimetype", "application/epub+zip".getBytes(UTF_8), false);
      put(zip, "META-INF/container.xml", ROOT_FILE.getBytes(UTF_8), true);
      put(zip, FOLDER + "package.opf", packageDocument().getBytes(UTF_8), true);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        put(
            zip,
            FOLDER + file.getKey(),
            file.getValue(),
            !file.getKey().matches(".*\\.(png|jpg|gif)"));
      }
    }
    return bytes.toByteArray();
  }

  private String packageDocument() {
    Metadata metadata = book.metadata();
    describe("title", List.of(metadata.titleOrDefault()));
    describe("language", List.of(metadata.language()));
    describe("creator", metadata.all(Metadata.Field.AUTHOR));
    describe("publisher", metadata.all(Metadata.Field.PUBLISHER));
    describe("rights", metadata.all(Metadata.Field.COPYRIGHT));
    // A date in words shows only on the title page.
    describe(
        "date",
        metadata.all(Metadata.Field.DATE).stream()
            .filter(
                date ->
                    date.matches("\\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\\d|3[01]))?)?")
                        && !MetadataValues.isImpossibleDate(date))
            .toList());
    described.append(Accessibility.metadataOf(book));
    Instant modified = book.options().timestamp().truncatedTo(ChronoUnit.SECONDS);
    return PACKAGE.formatted(
        XmlText.escape(identifier()),
        modified,
        described,
        manifest,
        metadata.isRightToLeft() ? " page-progression-direction=\"rtl\"" : "",
        spine);
  }

  /** A corrected edition is still the same book, so the text counts only if there is no title. */
  private String identifier() {
    Metadata metadata = book.metadata();
    String given = metadata.text(Metadata.Field.IDENTIFIER);
    if (!given.isEmpty()) {
      return given;
    }
    StringBuilder identity =
        new StringBuilder(
            String.join(
                "\n",
                metadata.title(),
                metadata.text(Metadata.Field.SUBTITLE),
                metadata.text(Metadata.Field.AUTHOR),
                metadata.language()));
    if (metadata.all(Metadata.Field.TITLE).isEmpty()) {
      files.values().forEach(content -> identity.append(' ').append(checksum(content)));
    }
    return "urn:uuid:" + UUID.nameUUIDFromBytes(identity.toString().getBytes(UTF_8));
  }

  private void describe(String element, List<String> values) {
    values.forEach(
        value ->
            described.append(
                "<dc:%1$s>%2$s</dc:%1$s>\n".formatted(element, XmlText.escape(value))));
  }

  private void put(ZipOutputStream zip, String name, byte[] content, boolean compresses)
      throws IOException {
    ZipEntry entry = new ZipEntry(name);
    LocalDateTime time = LocalDateTime.ofInstant(book.options().timestamp(), ZoneOffset.UTC);
    entry.setTimeLocal(time.isBefore(EARLIEST) || time.isAfter(LATEST) ? EARLIEST : time);
    if (!compresses) {
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(content.length);
      entry.setCrc(checksum(content));
    }
    zip.putNextEntry(entry);
    zip.write(content);
  }

  private static long checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return crc.getValue();
  }
}
