<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cist</groupId>
    <artifactId>cist-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>cist-drawing</artifactId>
  <description>Pictures and plots</description>

  <properties>
    <module.name>org.cist.io.draw</module.name>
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
      <groupId>org.cist</groupId>
      <artifactId>cist-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
