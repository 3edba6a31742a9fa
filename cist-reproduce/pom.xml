<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cist</groupId>
    <artifactId>cist-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>cist-reproduce</artifactId>
  <description>Checks the paper, claim by claim</description>

  <properties>
    <module.name>org.cist.bench.reproduce</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-dualcube</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-solver-ortools</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
