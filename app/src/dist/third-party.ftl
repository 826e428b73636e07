Airprox bundles the libraries below, each under its own terms. In the zip, the folders beside this
file hold the licences and notices that the libraries carry. The data in proj4j-epsg also comes
under the terms that EPSG-TERMS.txt describes.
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
