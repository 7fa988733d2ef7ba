<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.simaudit</groupId>
    <artifactId>simaudit-eclipse-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/pom.xml</relativePath>
  </parent>

  <artifactId>org.simaudit.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>SimAudit User Interface Tests</name>
</project>
