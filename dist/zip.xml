<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>${project.basedir}/../app/target/airprox.jar</source></file>
    <file><source>${project.basedir}/../ips-spark/target/airprox-spark.jar</source></file>
    <file><source>${project.basedir}/../app/src/dist/airprox</source><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>${project.basedir}/../app/src/dist/airprox.cmd</source><lineEnding>dos</lineEnding></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include><include>LICENSE*</include><include>docs/**</include>
        <include>tutorial/pom.xml</include><include>tutorial/src/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../app/target/classes/META-INF/third-party</directory>
      <outputDirectory>third-party</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <!-- The GPL asks that the source go with the code. -->
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes><include>org.openjdk.jmh:jmh-core:jar:sources:*</include></includes>
      <useStrictFiltering>true</useStrictFiltering>
      <outputDirectory>third-party/jmh-core</outputDirectory>
    </dependencySet>
  </dependencySets>
</assembly>
