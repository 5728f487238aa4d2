<?xml version="1.0" encoding="UTF-8"?>
<!-- Third-party jars that an earlier build fetched come from a folder, and the rest from Maven Central. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.2.0">
  <profiles>
    <profile>
      <id>third-party</id>
      <repositories>
        <repository>
          <id>third-party</id>
          <url>${env.THIRD_PARTY_URL}</url>
          <snapshots>
            <enabled>false</enabled>
          </snapshots>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>third-party</id>
          <url>${env.THIRD_PARTY_URL}</url>
          <snapshots>
            <enabled>false</enabled>
          </snapshots>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>third-party</activeProfile>
  </activeProfiles>
</settings>
