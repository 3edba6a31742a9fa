<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cist</groupId>
    <artifactId>cist-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>cist-graph-files</artifactId>
  <description>Graph files in and out</description>

  <properties>
    <module.name>org.cist.io.graphs</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-evidence</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-io</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
