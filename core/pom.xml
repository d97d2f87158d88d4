<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.forecut</groupId>
    <artifactId>forecut</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>forecut-core</artifactId>
  <description>The domain: cases, scenarios, plans and schedules, and one statement of each rule.</description>
</project>
