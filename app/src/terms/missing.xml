<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes the terms of the libraries whose jars carry none. The texts come from other Maven artifacts,
  unpacked in ${terms.texts}. Years and holders are those of each library's sources or licence file.
-->
<project>
  <macrodef name="verbatim">
    <attribute name="library"/>
    <attribute name="text"/>
    <attribute name="as" default="LICENSE.txt"/>
    <sequential>
      <copy file="${terms.texts}/@{text}" tofile="${terms.folder}/@{library}/@{as}" overwrite="true"/>
    </sequential>
  </macrodef>

  <macrodef name="apache">
    <attribute name="library"/>
    <sequential><verbatim library="@{library}" text="META-INF/licenses/apache_v2/license.txt"/></sequential>
  </macrodef>

  <macrodef name="filled">
    <attribute name="library"/>
    <attribute name="licence"/>
    <attribute name="years"/>
    <attribute name="holder"/>
    <attribute name="endorser" default="copyright holder"/>
    <attribute name="as" default="LICENSE.txt"/>
    <sequential>
      <copy file="${terms.texts}/META-INF/licenses/@{licence}/license.txt.ftl" tofile="${terms.folder}/@{library}/@{as}"
            overwrite="true" encoding="UTF-8">
        <filterset begintoken="$${" endtoken="}">
          <filter token="copyright.years" value="@{years}"/>
          <filter token="copyright.holder" value="@{holder}"/>
          <filter token="organizationName" value="@{endorser}"/>
        </filterset>
      </copy>
    </sequential>
  </macrodef>

  <apache library="aircompressor"/>
  <apache library="annotations"/>
  <apache library="jspecify"/>
  <apache library="kotlin-stdlib"/>
  <apache library="kotlin-stdlib-jdk7"/>
  <apache library="kotlin-stdlib-jdk8"/>
  <apache library="picocli"/>
  <apache library="proj4j"/>
  <apache library="proj4j-epsg"/>
  <apache library="ssj"/>

  <verbatim library="proj4j-epsg" as="EPSG-TERMS.txt" text="org/apache/sis/referencing/factory/sql/epsg/LICENSE.txt"/>
  <verbatim library="zrender" text="META-INF/resources/webjars/zrender/5.3.1/LICENSE"/>
  <verbatim library="jts-core" text="META-INF/licenses/epl_v2/license.txt" as="LICENSE-EPL-2.0.txt"/>

  <!-- The Eclipse Distribution License is the three-clause BSD licence with this endorser. -->
  <filled library="jts-core" licence="bsd_3" as="LICENSE-EDL-1.0.txt" years="2016-2024"
          holder="Vivid Solutions, Martin Davis and others" endorser="Eclipse Foundation, Inc."/>
  <filled library="GeographicLib-Java" licence="mit" years="2013-2022" holder="Charles Karney; 2014-2019, BMW Car IT GmbH"/>
  <filled library="jline-native" licence="bsd_3" years="2002-2023" holder="the original authors of JLine"/>
  <filled library="jline-terminal" licence="bsd_3" years="2002-2023" holder="the original authors of JLine"/>
  <filled library="jopt-simple" licence="mit" years="2004-2015" holder="Paul R. Holser, Jr."/>
  <filled library="progressbar" licence="mit" years="2015-2020" holder="Tongfei Chen"/>

  <!-- The notice of aircompressor gives these terms for its port of Snappy. -->
  <filled library="aircompressor" licence="bsd_3" as="LICENSE-SNAPPY.txt" years="2011"
          holder="Google Inc.; 2011, Dain Sundstrom" endorser="Google Inc."/>

  <target name="terms"/>
</project>
