<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>two-executions</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <specs>@project.basedir@/../filter-core/src/test/resources/faults/gate/two-executions/specs</specs>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.coplanar</groupId>
        <artifactId>filter-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <id>rx</id>
            <goals><goal>generate</goal></goals>
            <configuration><specDirectory>${specs}/rx</specDirectory></configuration>
          </execution>
          <execution>
            <id>tx</id>
            <goals><goal>generate</goal></goals>
            <configuration><specDirectory>${specs}/tx</specDirectory></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
