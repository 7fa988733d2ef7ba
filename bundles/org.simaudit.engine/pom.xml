<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.simaudit</groupId>
    <artifactId>simaudit-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.simaudit.engine</artifactId>
  <name>SimAudit Engine</name>
  <description>Audits a plan: the auditing tree, the techniques and the Java API.</description>

  <dependencies>
    <dependency>
      <groupId>org.simaudit</groupId>
      <artifactId>org.simaudit.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.simaudit</groupId>
      <artifactId>org.simaudit.stats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.simaudit</groupId>
      <artifactId>org.simaudit.data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
