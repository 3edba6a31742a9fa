<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cist</groupId>
    <artifactId>cist-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>cist-io</artifactId>
  <description>Trees from other programs, and tables; it brings evidence, graph files and drawing along</description>

  <properties>
    <module.name>org.cist.io</module.name>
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
      <groupId>org.cist</groupId>
      <artifactId>cist-graph-files</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-drawing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
