<?xml version="1.0" encoding="UTF-8"?>
<!--
  An Ant file. It finds the licences that a bundled jar does not hold as files of their own, which
  assembly.xml copies. docs/testing.md says how to add one.
-->
<project default="all">
  <property name="comment" value="/\*\n(.*?)\*/"/>

  <target name="all">
    <property name="template" value="org/antlr/v4/tool/templates/codegen/Java/Java.stg"/>
    <license for="antlr4" jar="${org.antlr:antlr4:jar}" entry="${template}" part="${comment}"/>
    <license for="antlr4-runtime" jar="${org.antlr:antlr4:jar}" entry="${template}" part="${comment}"/>
    <header for="antlr-runtime" entry="org/antlr/runtime/Token.java"/>
    <header for="ST4" entry="org/stringtemplate/v4/ST.java"/>

    <standard for="htmlunit-cssparser" text="apache_v2"/>
    <standard for="gson" text="apache_v2"/>
    <standard for="java-diff-utils" text="apache_v2"/>
    <standard for="org.eclipse.lsp4j" text="epl_v2"/>
    <standard for="org.eclipse.lsp4j.jsonrpc" text="epl_v2"/>
    <standard for="picocli" text="apache_v2"/>
    <mit for="autolink" holder="Robin Stocker"/>
    <standard for="snakeyaml-engine" text="apache_v2"/>
    <standard for="tomlj" text="apache_v2"/>
    <standard for="xmlunit-core" text="apache_v2"/>

    <license for="jbibtex" jar="${sources}/ST4-sources.jar" entry="org/stringtemplate/v4/ST.java"
             part="(Redistribution and use in source.*?)\*/" before="Copyright (c) 2012 University of Tartu&#10;&#10;"/>
    <!-- Later jars of Rhino no longer hold these. -->
    <license for="rhino" jar="${sources}/rhino.jar" entry="META-INF/LICENSE.txt"/>
    <license for="rhino" name="NOTICE" jar="${sources}/rhino.jar" entry="META-INF/NOTICE.txt"/>

    <!-- JMH has the licence file of OpenJDK. -->
    <license for="jsvg" name="LICENSE-OpenJDK" jar="${sources}/jmh-core.jar" entry="LICENSE"/>

    <property name="twelvemonkeys" value="com/twelvemonkeys/imageio/ImageReaderBase.java"/>
    <header for="common-image" of="imageio-core" entry="${twelvemonkeys}"/>
    <header for="common-io" of="imageio-core" entry="${twelvemonkeys}"/>
    <header for="common-lang" of="imageio-core" entry="${twelvemonkeys}"/>
    <header for="imageio-core" entry="${twelvemonkeys}"/>
    <header for="imageio-metadata" of="imageio-core" entry="${twelvemonkeys}"/>
    <header for="imageio-webp" entry="com/twelvemonkeys/imageio/plugins/webp/vp8/VP8Frame.java"/>
    <license for="common-image" name="LICENSE-IndexImage" jar="${sources}/common-image-sources.jar"
             entry="com/twelvemonkeys/image/IndexImage.java" part="\*/\s*${comment}"/>
    <license for="imageio-core" name="LICENSE-ClayRGB1998"
             jar="${com.twelvemonkeys.imageio:imageio-core:jar}"
             entry="profiles/ClayRGB1998.icc" part="(Public Domain[ -~]*)"/>

    <!-- The LGPL is a list of additions to the GPL. -->
    <standard for="jasperreports-fonts" name="LICENSE-GPL" text="gpl_v3"/>
    <!-- PDFBox ships one of the same fonts. -->
    <license for="jasperreports-fonts-liberation" jar="${org.apache.pdfbox:pdfbox:jar}"
             entry="META-INF/LICENSE" part="(Liberation Fonts .*?DEALINGS IN THE FONT SOFTWARE\.\n)"/>

    <license for="markup" name="LICENSE-hyph-en-us" jar="${project.build.directory}/markup.jar"
             entry="dev/markup/write/book/pdf/hyph/hyph-en-us.tex" part="(.*?\n)\\patterns"/>
    <license for="markup" name="LICENSE-JetBrainsMono" jar="${project.build.directory}/markup.jar"
             entry="dev/markup/book/style/fonts/OFL.txt"/>
    <license for="markup" name="NOTICE-csl" jar="${project.build.directory}/markup.jar"
             entry="dev/markup/book/cite/csl/apa.csl" part="(&lt;rights.*?&lt;/rights&gt;)"
             before="Each file names its authors, and has this notice:&#10;"/>
    <patterns of="bg"/>
    <patterns of="ca"/>
    <patterns of="da"/>
    <patterns of="de_DR"/>
    <patterns of="es"/>
    <patterns of="et"/>
    <patterns of="fi"/>
    <patterns of="pl"/>
    <patterns of="pt"/>
    <patterns of="ru"/>
    <patterns of="sl"/>
    <patterns of="sv"/>
    <patterns of="uk"/>
  </target>

  <!-- Copies the comments of a file of hyphenation patterns, which hold its notice. -->
  <macrodef name="patterns">
    <attribute name="of"/>
    <sequential>
      <license for="markup" name="NOTICE-hyph-@{of}" jar="${project.build.directory}/markup.jar"
               entry="dev/markup/write/book/pdf/hyph/@{of}.xml" part="(&lt;!--.*--&gt;)"/>
    </sequential>
  </macrodef>

  <!-- Copies a text that is the same for everyone, such as apache_v2, epl_v2 or gpl_v3. -->
  <macrodef name="standard">
    <attribute name="for"/>
    <attribute name="name" default="LICENSE"/>
    <attribute name="text"/>
    <sequential>
      <license for="@{for}" name="@{name}" jar="${sources}/license-maven-plugin.jar"
               entry="META-INF/licenses/@{text}/license.txt"/>
    </sequential>
  </macrodef>

  <!-- Writes the MIT licence, for a work that only names it and its holder. -->
  <macrodef name="mit">
    <attribute name="for"/>
    <attribute name="holder"/>
    <sequential>
      <license for="@{for}" jar="${org.jsoup:jsoup:jar}" entry="META-INF/jsoup/LICENSE"
               part="(Permission is hereby.*)" before="Copyright (c) @{holder}&#10;&#10;"/>
    </sequential>
  </macrodef>

  <!-- Copies the first comment of a file in a jar of sources, which pom.xml must fetch. -->
  <macrodef name="header">
    <attribute name="for"/>
    <attribute name="of" default="@{for}"/>
    <attribute name="entry"/>
    <sequential>
      <license for="@{for}" jar="${sources}/@{of}-sources.jar" entry="@{entry}" part="${comment}"/>
    </sequential>
  </macrodef>

  <!-- Copies an entry of a jar, or the group of the pattern "part" in it, to licenses/FOR/NAME. -->
  <macrodef name="license">
    <attribute name="for"/>
    <attribute name="name" default="LICENSE"/>
    <attribute name="jar"/>
    <attribute name="entry"/>
    <attribute name="part" default="(.*)"/>
    <attribute name="before" default=""/>
    <sequential>
      <local name="text"/>
      <loadresource property="text" encoding="UTF-8">
        <zipentry zipfile="@{jar}" name="@{entry}"/>
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <deletecharacters chars="\r"/>
            <containsregex pattern="\A.*?@{part}.*" flags="s" replace="\1"/>
          </tokenfilter>
        </filterchain>
      </loadresource>
      <fail unless="text" message="@{entry} no longer holds the licence of @{for}"/>
      <echo file="${licenses}/@{for}/@{name}" encoding="UTF-8" message="@{before}${text}"/>
    </sequential>
  </macrodef>
</project>
