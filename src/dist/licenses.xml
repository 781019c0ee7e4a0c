<?xml version="1.0" encoding="UTF-8"?>
<!-- An Ant file. It finds the licence of each bundled jar that has no file of one inside. -->
<project default="all">
  <property name="comment" value="/\*\n(.*?)\*/"/>

  <target name="all">
    <property name="template" value="org/antlr/v4/tool/templates/codegen/Java/Java.stg"/>
    <license for="antlr4" jar="${org.antlr:antlr4:jar}" entry="${template}" part="${comment}"/>
    <license for="antlr4-runtime" jar="${org.antlr:antlr4:jar}" entry="${template}" part="${comment}"/>
    <license for="antlr-runtime" jar="${sources}/antlr-runtime-sources.jar"
             entry="org/antlr/runtime/Token.java" part="${comment}"/>
    <license for="ST4" jar="${sources}/ST4-sources.jar"
             entry="org/stringtemplate/v4/ST.java" part="${comment}"/>

    <!-- PDFBox ships one of the same fonts. -->
    <license for="jasperreports-fonts-liberation" jar="${org.apache.pdfbox:pdfbox:jar}"
             entry="META-INF/LICENSE" part="(Liberation Fonts .*?DEALINGS IN THE FONT SOFTWARE\.\n)"/>

    <apache for="picocli"/>
    <apache for="tomlj"/>
    <apache for="xmlunit-core"/>
  </target>

  <macrodef name="apache">
    <attribute name="for"/>
    <sequential>
      <license for="@{for}" jar="${commons-io:commons-io:jar}"
               entry="META-INF/LICENSE.txt" part="( *Apache License.*)"/>
    </sequential>
  </macrodef>

  <!-- Copies the group of the pattern "part" out of an entry of a jar. -->
  <macrodef name="license">
    <attribute name="for"/>
    <attribute name="jar"/>
    <attribute name="entry"/>
    <attribute name="part"/>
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
      <echo file="${licenses}/@{for}/LICENSE" encoding="UTF-8" message="${text}"/>
    </sequential>
  </macrodef>
</project>
