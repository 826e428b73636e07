<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.airprox</groupId><artifactId>airprox-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>airprox-scenarios</artifactId>
  <description>From scenario file to estimate; the studies and the examples</description>

  <dependencies>
    <dependency><groupId>org.airprox</groupId><artifactId>airprox-des-model</artifactId></dependency>
    <dependency><groupId>org.airprox</groupId><artifactId>airprox-ips-driver</artifactId></dependency>
    <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>3.0.9</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>examples</directory><targetPath>org/airprox/examples</targetPath></resource>
    </resources>
  </build>
</project>
