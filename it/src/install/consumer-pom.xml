<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>from-readme</artifactId>
  <version>1.0</version>

  <pluginRepositories>
    <pluginRepository>
      <id>deployed</id>
      <url>@deployed@</url>
    </pluginRepository>
  </pluginRepositories>

  <build>
    <plugins>
      @plugin@
    </plugins>
  </build>
</project>
