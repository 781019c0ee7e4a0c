import org.jspecify.annotations.NullMarked;

/**
 * Reads plain-text prose into trees, and writes those as trees or books. Start at {@link
 * dev.markup.Markup}.
 */
@NullMarked
module dev.markup {
  requires io.github.javadiffutils;
  requires java.desktop;
  requires java.logging;
  requires java.xml;
  // FOP needs it, and as an automatic module cannot say so.
  requires jdk.xml.dom;
  requires com.github.weisj.jsvg;
  requires org.antlr.antlr4.runtime;
  requires org.apache.commons.io;
  requires org.commonmark;
  requires org.commonmark.ext.autolink;
  requires org.commonmark.ext.footnotes;
  requires org.commonmark.ext.gfm.strikethrough;
  requires org.commonmark.ext.gfm.tables;
  requires org.commonmark.ext.task.list.items;
  requires org.htmlunit.cssparser;
  requires org.jsoup;
  requires org.mozilla.rhino;
  requires org.snakeyaml.engine;
  requires org.tomlj;
  requires static com.fasterxml.jackson.core;
  requires static info.picocli;
  requires static jdk.httpserver;
  requires static org.apache.fontbox;
  requires static org.apache.pdfbox.io;
  requires static org.apache.xmlgraphics.batik.bridge;
  requires static org.apache.xmlgraphics.batik.gvt;
  requires static org.apache.xmlgraphics.batik.parser;
  requires static org.apache.xmlgraphics.batik.transcoder;
  requires static org.apache.xmlgraphics.commons;
  requires static org.apache.xmlgraphics.fop.core;
  requires static org.apache.xmlgraphics.fop.events;
  requires static org.jspecify;
  requires static org.opentest4j;
  requires static org.xmlunit;

  exports dev.markup;
  exports dev.markup.data;
  exports dev.markup.diagnostic;
  exports dev.markup.extension;
  exports dev.markup.golden;
  exports dev.markup.options;
  exports dev.markup.project;
  exports dev.markup.spi;
  exports dev.markup.tree;

  uses dev.markup.spi.InputFormatProvider;
  uses dev.markup.spi.OutputFormatProvider;
}
