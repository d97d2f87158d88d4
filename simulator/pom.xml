<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.forecut</groupId>
    <artifactId>forecut</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>forecut-simulator</artifactId>
  <description>Replays a plan in a scenario by rules.</description>
  <dependencies>
    <dependency>
      <groupId>dev.forecut</groupId>
      <artifactId>forecut-core</artifactId>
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
