package dev.markup.book.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxTest {
  @Test
  void aScriptCannotReachJava() {
    Sandbox sandbox = new Sandbox();
    sandbox.load(
        "a",
        "function look() { try { null.a } catch (e) { return [typeof java, typeof Packages, typeof getClass, typeof e.rhinoException] } }");
    assertEquals(Optional.of(Collections.nCopies(4, "undefined")), sandbox.call(1000, "look"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) { try { for (;;) {} } catch (e) {} }",
        "/(a+)+b/.test('a'.repeat(99))",
        "run()"
      })
  void aCallThatRunsAwayEnds(String body) {
    Sandbox sandbox = new Sandbox();
    sandbox.load("a", "function run() { " + body + "; return [] }");
    assertEquals(Optional.empty(), sandbox.call(1_000_000, "run"));
  }
}
