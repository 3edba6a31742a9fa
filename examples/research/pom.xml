<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>research</artifactId>
  <version>1</version>
  <description>A project of your own that uses cist as a library</description>

  <properties>
    <cist.version>1.3.0</cist.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-experiments</artifactId>
      <version>${cist.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-bench</artifactId>
      <version>${cist.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-families</artifactId>
      <version>${cist.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-solver-search</artifactId>
      <version>${cist.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-solver-sat</artifactId>
      <version>${cist.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
