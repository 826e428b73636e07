Airprox bundles the libraries below, each under its own terms. The folder that bears a library's
name holds those terms. Maven Central has each library under the coordinates given, with its source
where one is published.

- proj4j-epsg is derived from the EPSG Geodetic Parameter Dataset, which the International
  Association of Oil and Gas Producers (IOGP) owns. To use it is to accept the terms in
  proj4j-epsg/EPSG-TERMS.txt, and whoever passes Airprox on must tell the recipient of them.
  IOGP keeps the current text at https://epsg.org/terms-of-use.html
- jmh-core serves "airprox bench daa", and is under the GPL, version 2, with the Classpath
  exception. Its classes are unchanged. Its source is in the zip, in third-party/jmh-core, and on
  Maven Central under the classifier "sources".
- echarts holds zrender, whose terms have a folder too.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
<#if library.url??>
    ${library.url}
</#if>
<#list library.licenses as licence>
    ${licence.name!"Licence"}<#if licence.url??>: ${licence.url}</#if>
</#list>
</#list>
