<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.forecut</groupId>
    <artifactId>forecut</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>forecut-anticipation</artifactId>
  <description>Sequences machines and lowbed moves for harvest targets.</description>
  <dependencies>
    <dependency>
      <groupId>dev.forecut</groupId>
      <artifactId>forecut-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.forecut</groupId>
      <artifactId>forecut-solver</artifactId>
    </dependency>
  </dependencies>
  <profiles>
    <profile>
      <id>checked</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.forecut</groupId>
          <artifactId>forecut-core</artifactId>
          <type>test-jar</type>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
