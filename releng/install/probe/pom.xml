<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.simaudit</groupId>
    <artifactId>simaudit-eclipse-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.simaudit.probe</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>SimAudit Probe</name>
  <description>Examines SimAudit in a host, for the installation checks. It is never shipped.</description>
</project>
