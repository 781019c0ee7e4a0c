package dev.markup.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test of the language server, on a book in edition 2. */
abstract class LspFixture extends TempFolderFixture {
  LspClient editor;

  @BeforeEach
  void startServer() throws IOException {
    editor = LspClient.start(folder);
  }

  @AfterEach
  void stopServer() throws IOException {
    editor.close();
  }

  /** Takes a name and a text for each chapter in turn, and opens the first. */
  void book(String keys, String... namesAndTexts) throws IOException {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      write(namesAndTexts[i], namesAndTexts[i + 1]);
      names.add("'" + namesAndTexts[i] + "'");
    }
    write("markup.toml", "edition = 2\nchapters = " + names + "\n" + keys);
    editor.open(namesAndTexts[0], namesAndTexts[1]);
  }
}
