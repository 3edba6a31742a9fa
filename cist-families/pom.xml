<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cist</groupId>
    <artifactId>cist-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>cist-families</artifactId>
  <description>The networks of the literature, and products, powers and line graphs</description>

  <properties>
    <module.name>org.cist.families</module.name>
    <!-- Every class here is internal. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-core</artifactId>
    </dependency>
  </dependencies>
</project>
