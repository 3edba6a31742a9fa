<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cist</groupId>
    <artifactId>cist-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>cist-bench</artifactId>
  <description>Benchmark suites and their reports</description>

  <properties>
    <module.name>org.cist.bench</module.name>
    <!-- Late in the build no other module is left to use the second core. -->
    <forkCount>2</forkCount>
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
    <!-- The shipped suites name these families. -->
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-families</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- Programs that name just cist-bench may use org.cist.bench.reproduce. -->
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-reproduce</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <!-- The report embeds one script of this jar, so plotting needs no font, display or network. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>5.3.1</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-solver-ortools</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-solver-choco</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
