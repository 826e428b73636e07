<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>${project.build.directory}/airprox.jar</source></file>
    <file><source>src/dist/airprox</source><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>src/dist/airprox.cmd</source><lineEnding>dos</lineEnding></file>
    <file><source>${project.build.outputDirectory}/META-INF/THIRD-PARTY.txt</source><outputDirectory>third-party</outputDirectory></file>
    <file><source>src/main/resources/META-INF/EPSG-TERMS.txt</source><outputDirectory>third-party</outputDirectory></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>README.md</include><include>LICENSE*</include><include>docs/**</include></includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <!-- The licences and notices that the bundled libraries carry themselves. -->
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes><exclude>org.airprox:*</exclude></excludes>
      <outputDirectory>third-party/${artifact.artifactId}</outputDirectory>
      <unpack>true</unpack>
      <unpackOptions>
        <includes><include>**/*LICENSE*</include><include>**/*NOTICE*</include></includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
