package dev.markup.cases;

import java.io.IOException;
import java.util.List;

/** A case's result in one format, and the file that it is compared with. */
interface ExpectedResult {
  /** Returns the change that makes the current result the expected one. */
  CaseFailure.Update update();

  /** Returns the lines that describe how the file differs, or none if it does not. */
  List<String> compare() throws IOException, BadCaseException;
}
