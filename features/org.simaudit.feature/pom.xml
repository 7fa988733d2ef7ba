<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.simaudit</groupId>
    <artifactId>simaudit-eclipse-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../releng/pom.xml</relativePath>
  </parent>

  <artifactId>org.simaudit.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>SimAudit Feature</name>

  <build>
    <plugins>
      <!-- The installer shows the licence that feature.properties holds. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <loadfile property="license.text" srcFile="../../LICENSE" encoding="UTF-8"/>
                <mkdir dir="${project.build.directory}/licence"/>
                <propertyfile file="${project.build.directory}/licence/feature.properties">
                  <entry key="license" value="${license.text}"/>
                </propertyfile>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${project.build.directory}/licence</directory>
            </fileSet>
            <fileSet>
              <directory>${project.basedir}/../..</directory>
              <includes>LICENSE,NOTICE.md</includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
