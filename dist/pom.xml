<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.airprox</groupId><artifactId>airprox-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>airprox-dist</artifactId>
  <packaging>pom</packaging>
  <description>The zip for users</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency><groupId>org.airprox</groupId><artifactId>airprox-app</artifactId></dependency>
    <dependency><groupId>org.airprox</groupId><artifactId>airprox-ips-spark</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version><classifier>sources</classifier></dependency>
  </dependencies>

  <profiles>
    <!-- With -Dquick the third-party terms are not gathered, so there is no zip. -->
    <profile>
      <id>zip</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.8.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <descriptors><descriptor>zip.xml</descriptor></descriptors>
                  <finalName>airprox-${project.version}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions><execution><goals><goal>testCompile</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <airprox.zip>${project.build.directory}/airprox-${project.version}.zip</airprox.zip>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
