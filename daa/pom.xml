<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.airprox</groupId><artifactId>airprox-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>airprox-daa</artifactId>
  <description>Detect and avoid: well-clear volumes, alerts, bands and DAIDALUS files</description>

  <dependencies>
    <dependency><groupId>org.airprox</groupId><artifactId>airprox-input</artifactId></dependency>
  </dependencies>
</project>
