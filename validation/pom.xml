<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.airprox</groupId><artifactId>airprox-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>airprox-validation</artifactId>
  <description>Comparisons with closed forms and papers; benchmarks</description>

  <dependencies>
    <dependency><groupId>org.airprox</groupId><artifactId>airprox-scenarios</artifactId></dependency>
  </dependencies>
</project>
