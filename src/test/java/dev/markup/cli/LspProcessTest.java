package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
class LspProcessTest extends TempFolderFixture {
  private static final String INITIALIZE =
      "{'jsonrpc':'2.0','id':1,'method':'initialize','params':{'capabilities':{},'processId':%s}}";

  private Process server;

  @BeforeEach
  void start() throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
                Run.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Run.CLASS_PATH,
                Main.class.getName(),
                "lsp",
                "--stdio")
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().put("XDG_CACHE_HOME", at("cache").toString());
    server = command.start();
  }

  @AfterEach
  void stop() {
    server.destroyForcibly();
  }

  private void send(String json) throws IOException {
    server
        .getOutputStream()
        .write(
            ("Content-Length: "
                    + json.getBytes(UTF_8).length
                    + "\r\n\r\n"
                    + json.replace('\'', '"'))
                .getBytes(UTF_8));
    server.getOutputStream().flush();
  }

  /** Reads messages up to the one that has some text. Any other output fails. */
  private String receive(String wanted) throws IOException {
    StringBuilder header = new StringBuilder();
    while (!header.toString().endsWith("\r\n\r\n") && header.length() < 100) {
      header.append((char) server.getInputStream().read());
    }
    assertTrue(header.toString().matches("Content-Length: \\d+\r\n\r\n"), header::toString);
    String message =
        new String(
            server
                .getInputStream()
                .readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))),
            UTF_8);
    return message.contains(wanted) ? message : receive(wanted);
  }

  private String ask(int id, String method, String params) throws IOException {
    send("{'jsonrpc':'2.0','id':%d,'method':'%s','params':%s}".formatted(id, method, params));
    return receive("\"id\":" + id + ",");
  }

  @Test
  void itSurvivesBadMessagesAndWritesOnlyProtocol() throws Exception {
    String place =
        "{'textDocument':{'uri':'"
            + at("a.markup").toUri()
            + "'},'position':{'line':%d,'character':-5}}";
    assertTrue(ask(2, "textDocument/hover", place.formatted(0)).contains("-32002"));
    send(INITIALIZE.formatted("null"));
    server.getOutputStream().write("garbage\r\n\r\n".getBytes(UTF_8));
    for (String bad :
        List.of(
            "{",
            "[]",
            "null",
            "",
            "[".repeat(100_000),
            "{'method':7}",
            "{'jsonrpc':'2.0','method':'textDocument/didOpen'}",
            "{'jsonrpc':'2.0','method':'textDocument/didChange','params':{}}",
            "{'jsonrpc':'2.0','method':'$/cancelRequest','params':{'id':99}}",
            "{'jsonrpc':'2.0','method':'$/setTrace','params':{'value':'off'}}")) {
      send(bad);
    }
    assertTrue(ask(3, "no/such", "{}").contains("-32601"));
    assertTrue(ask(4, "textDocument/hover", "{}").contains("-32602"));
    send(
        "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':{'uri':'"
            + at("a.markup").toUri()
            + "','languageId':'markup','version':1,'text':'-*- edition: 2; -*-\\n\\n$x$ \\ud800 }'}}}");
    send(
        "{'jsonrpc':'2.0','id':5,'method':'textDocument/hover','params':"
            + place.formatted(0)
            + "}");
    send("{'jsonrpc':'2.0','method':'$/cancelRequest','params':{'id':5}}");
    assertTrue(receive("\"id\":5,").contains("-32800"));
    receive("unescaped-brace");
    assertTrue(
        ask(6, "textDocument/hover", place.formatted(Integer.MAX_VALUE))
            .contains("\"result\":null"));
    ask(7, "shutdown", "null");
    assertTrue(ask(8, "textDocument/hover", place.formatted(0)).contains("-32600"));
    send("{'jsonrpc':'2.0','method':'exit'}");
    assertEquals(
        List.of(0, -1, List.of()),
        List.of(server.waitFor(), server.getInputStream().read(), files()));
  }

  @Test
  void itEndsWithItsInput() throws Exception {
    send(INITIALIZE.formatted("null"));
    server.getOutputStream().close();
    assertEquals(1, server.waitFor());
  }

  @Test
  void itEndsWithItsEditor() throws Exception {
    Process editor = new ProcessBuilder("cat").start();
    send(INITIALIZE.formatted(editor.pid()));
    receive("capabilities");
    editor.destroy();
    assertEquals(1, server.waitFor());
  }
}
