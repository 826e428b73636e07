<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.airprox</groupId><artifactId>airprox-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>airprox-des-model</artifactId>
  <description>The discrete-event kernel and the agents</description>

  <dependencies>
    <dependency><groupId>org.airprox</groupId><artifactId>airprox-geo</artifactId></dependency>
    <dependency><groupId>org.airprox</groupId><artifactId>airprox-daa</artifactId></dependency>
    <dependency><groupId>ca.umontreal.iro.simul</groupId><artifactId>ssj</artifactId></dependency>
  </dependencies>
</project>
