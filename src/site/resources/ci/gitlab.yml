# Save as .gitlab-ci.yml. The cache is kept between jobs, so only changed specs are solved.
filters:
  image: maven:3.9-eclipse-temurin-17
  variables:
    MAVEN_OPTS: -Dmaven.repo.local=$CI_PROJECT_DIR/.m2
  cache:
    key: $CI_JOB_NAME_SLUG
    paths: [.m2, .filter-cache]
    when: always
  script:
    - mvn -B generate-sources -Dfilter.cacheDirectory=.filter-cache -Dfilter.includes="$SPECS"
  artifacts:
    when: always
    expose_as: filters
    paths: [target/filters/]
    reports:
      junit: target/filters/junit.xml
  # An empty $SPECS takes every spec. For one job for each folder, add:
  # parallel:
  #   matrix:
  #     - SPECS: [rx/, tx/, lo/]
