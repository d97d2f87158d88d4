<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- The parent gives the formatter and the linters. It does not list this as a module, so nothing here is shipped. -->
  <parent>
    <groupId>dev.forecut</groupId>
    <artifactId>forecut</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>forecut-rivals</artifactId>
  <name>Forecut's rivals</name>
  <description>Runs OR-Tools' routing library on a case, for the benchmark.</description>
  <dependencies>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
  </dependencies>
</project>
