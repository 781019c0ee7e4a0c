package dev.markup.book;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * veraPDF's check of PDF/UA-1. It has a class loader of its own, with the path that the build has
 * written.
 */
final class VeraPdf {

  private static ClassLoader loader;

  private VeraPdf() {}

  /** Returns the rules that a file breaks. */
  static Set<String> failures(byte[] pdf) throws IOException, ReflectiveOperationException {
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader());
    try {
      type("gf.foundry.VeraGreenfieldFoundryProvider").getMethod("initialise").invoke(null);
      Object foundry = type("pdfa.Foundries").getMethod("defaultInstance").invoke(null);
      Class<?> flavours = type("pdfa.flavours.PDFAFlavour");
      Object flavour = flavours.getField("PDFUA_1").get(null);
      Class<?> factory = type("pdfa.VeraPDFFoundry");
      Object parser =
          factory
              .getMethod("createParser", InputStream.class, flavours)
              .invoke(foundry, new ByteArrayInputStream(pdf), flavour);
      Object validator =
          factory
              .getMethod("createValidator", flavours, boolean.class)
              .invoke(foundry, flavour, false);
      Object result =
          type("pdfa.PDFAValidator")
              .getMethod("validate", type("pdfa.PDFAParser"))
              .invoke(validator, parser);
      Set<String> failures = new TreeSet<>();
      for (Object assertion :
          (Collection<?>)
              type("pdfa.results.ValidationResult").getMethod("getTestAssertions").invoke(result)) {
        failures.add(
            (String) type("pdfa.results.TestAssertion").getMethod("getMessage").invoke(assertion));
      }
      return failures;
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return loader.loadClass("org.verapdf." + name);
  }

  private static synchronized ClassLoader loader() throws IOException {
    if (loader == null) {
      List<URL> jars = new ArrayList<>();
      for (String jar :
          Files.readString(Path.of("target/verapdf.classpath")).split(File.pathSeparator, -1)) {
        jars.add(Path.of(jar).toUri().toURL());
      }
      loader =
          new java.net.URLClassLoader(
              jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
    return loader;
  }
}
