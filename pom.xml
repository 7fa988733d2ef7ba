<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.simaudit</groupId>
  <artifactId>simaudit-parent</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <name>SimAudit</name>
  <description>Tells whether a simulation model still agrees with the real system.</description>

  <licenses>
    <license>
      <name>EPL-2.0</name>
      <url>https://www.eclipse.org/legal/epl-2.0/</url>
    </license>
  </licenses>

  <!-- These modules are plain jars with an OSGi manifest, so they run with or without Eclipse. -->
  <modules>
    <module>model</module>
    <module>bundles/org.simaudit.stats</module>
    <module>bundles/org.simaudit.data</module>
    <module>bundles/org.simaudit.engine</module>
    <module>bundles/org.simaudit.report</module>
    <module>bundles/org.simaudit.cli</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <junit.version>5.13.4</junit.version>
    <commonmark.version>0.27.1</commonmark.version>
    <!-- Tests end before the optimising compiler or a concurrent collector pays off. For builds, see .mvn/jvm.config. -->
    <quick.jvm>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</quick.jvm>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- Keeps Jupiter and jqwik on one JUnit platform. -->
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${maven.multiModuleProjectDirectory}</directory>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE.md</include>
        </includes>
      </resource>
    </resources>

    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs>
              <arg>-Xlint:all,-classfile,-processing,-path</arg>
              <arg>-Werror</arg>
              <!-- Otherwise the JVM generates classes for joining strings, at every start. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <argLine>${quick.jvm}</argLine>
            <properties>
              <configurationParameters>
                jqwik.database = target/jqwik-database
                jqwik.reporting.onlyFailures = true
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
        <plugin>
          <groupId>biz.aQute.bnd</groupId>
          <artifactId>bnd-maven-plugin</artifactId>
          <version>7.1.0</version>
          <executions>
            <execution>
              <goals>
                <goal>bnd-process</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
          <configuration>
            <archive>
              <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <!-- What only a release needs waits for verify, so the launcher's builds, which stop at package, never load it. -->
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.3.1</version>
          <executions>
            <execution>
              <phase>verify</phase>
              <goals>
                <goal>jar-no-fork</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
            <!-- The jars have a module name but no descriptor, so they are documented on the class path. -->
            <legacyMode>true</legacyMode>
            <doclint>all,-missing</doclint>
            <failOnWarnings>true</failOnWarnings>
            <!-- Links to the other modules would need a web site to point at. -->
            <detectOfflineLinks>false</detectOfflineLinks>
            <bottom>SimAudit is under the Eclipse Public License 2.0.</bottom>
            <notimestamp>true</notimestamp>
            <quiet>true</quiet>
          </configuration>
          <executions>
            <execution>
              <phase>verify</phase>
              <goals>
                <goal>jar</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Everything that needs Tycho, Maven 3.9 and the target platform. releng/mvn turns it on. -->
    <profile>
      <id>eclipse</id>
      <modules>
        <module>releng/help</module>
        <module>releng</module>
        <module>releng/architecture</module>
      </modules>
    </profile>

    <!-- Measurements that neither users nor CI need. releng/bench turns it on. -->
    <profile>
      <id>benchmarks</id>
      <modules>
        <module>releng/benchmarks</module>
      </modules>
    </profile>

    <!-- Checks every Java file of the tree once, from here. To format: mvn -N -Plint spotless:apply -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>2.46.1</version>
            <inherited>false</inherited>
            <configuration>
              <lineEndings>UNIX</lineEndings>
              <java>
                <includes>
                  <include>**/*.java</include>
                </includes>
                <excludes>
                  <exclude>**/src-gen/**</exclude>
                  <exclude>**/target/**</exclude>
                </excludes>
                <googleJavaFormat>
                  <version>1.28.0</version>
                  <reflowLongStrings>false</reflowLongStrings>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <inherited>false</inherited>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>releng/checkstyle.xml</configLocation>
              <sourceDirectories>
                <sourceDirectory>${project.basedir}</sourceDirectory>
              </sourceDirectories>
              <excludes>**/src-gen/**,**/target/**</excludes>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
