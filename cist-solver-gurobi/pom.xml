<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cist</groupId>
    <artifactId>cist-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>cist-solver-gurobi</artifactId>
  <description>Gurobi as an engine for linear models; Gurobi itself is not included</description>

  <properties>
    <module.name>org.cist.solver.gurobi</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-solver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.gurobi</groupId>
      <artifactId>gurobi</artifactId>
      <classifier>core</classifier>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cist</groupId>
      <artifactId>cist-solver-api</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Tests against Gurobi's full, proprietary jar: with a licence the contract, else the refusal. -->
    <profile>
      <id>gurobi</id>
      <properties>
        <argLine>-Dcist.fullGurobi=true</argLine>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.gurobi</groupId>
          <artifactId>gurobi</artifactId>
          <version>${gurobi.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <!-- The API-only jar would come first, and it does not unpack the native library. -->
              <classpathDependencyExcludes>com.gurobi:gurobi:jar:core:*</classpathDependencyExcludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
