<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.coplanar</groupId>
    <artifactId>coplanar</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>it</artifactId>
  <packaging>pom</packaging>
  <name>Coplanar integration tests</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.test.skip>false</maven.test.skip>
    <skipTests>${maven.test.skip}</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.coplanar</groupId>
      <artifactId>filter-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>src/it/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <!-- Builds each project of src/it. To run one: -Dinvoker.test=violation -->
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
          <pomIncludes>
            <pomInclude>*/pom.xml</pomInclude>
            <!-- It starts without a pom. -->
            <pomInclude>init</pomInclude>
          </pomIncludes>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <mavenOpts>-Xmx512m</mavenOpts>
          <goals>generate-sources</goals>
          <properties>
            <!-- An offline build may still read the outer build's local repository. -->
            <aether.offline.protocols>file</aether.offline.protocols>
          </properties>
          <postBuildHookScript>verify</postBuildHookScript>
          <streamLogsOnFailures>true</streamLogsOnFailures>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- mvn -Pexamples process-classes. A profile, because the plugin does not exist before that phase. -->
      <id>examples</id>
      <properties>
        <!-- Patterns. All of the examples, -Dexamples="**", take minutes. -->
        <examples>alumina-10ghz,board-5g8,drawn-resonator</examples>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.coplanar</groupId>
            <artifactId>filter-maven-plugin</artifactId>
            <version>${project.version}</version>
            <executions>
              <execution>
                <id>examples</id>
                <phase>process-classes</phase>
                <goals>
                  <goal>generate</goal>
                </goals>
                <configuration>
                  <specDirectory>${project.parent.basedir}/src/main/filters</specDirectory>
                  <outputDirectory>${project.parent.basedir}/target/filters</outputDirectory>
                  <includes>${examples}</includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- mvn -Pcrosscheck verify: outside tools read the files of the examples and of src/crosscheck/filters. -->
      <id>crosscheck</id>
      <properties>
        <!-- The Python that sees the system's packages. -->
        <crosscheck.python>/usr/bin/python3</crosscheck.python>
        <crosscheck.directory>${project.build.directory}/crosscheck</crosscheck.directory>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.coplanar</groupId>
            <artifactId>filter-maven-plugin</artifactId>
            <version>${project.version}</version>
            <executions>
              <execution>
                <id>crosscheck-examples</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>generate</goal>
                </goals>
                <configuration>
                  <specDirectory>${project.parent.basedir}/src/main/filters</specDirectory>
                  <outputDirectory>${crosscheck.directory}/filters/examples</outputDirectory>
                </configuration>
              </execution>
              <execution>
                <id>crosscheck-drawn</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>generate</goal>
                </goals>
                <configuration>
                  <specDirectory>${project.basedir}/src/crosscheck/filters</specDirectory>
                  <outputDirectory>${crosscheck.directory}/filters/drawn</outputDirectory>
                  <failOnViolation>false</failOnViolation>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <id>crosscheck</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${crosscheck.python}</executable>
                  <commandlineArgs>-B -m unittest discover -v -s src/crosscheck</commandlineArgs>
                  <environmentVariables>
                    <FILTER_OUTPUT>${crosscheck.directory}/filters</FILTER_OUTPUT>
                    <FILTER_SCREENSHOTS>${crosscheck.directory}/screenshots</FILTER_SCREENSHOTS>
                  </environmentVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
