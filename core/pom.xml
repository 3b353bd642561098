<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lockstep</groupId>
    <artifactId>lockstep-parent</artifactId>
    <version>1.3.0</version>
  </parent>

  <artifactId>lockstep-core</artifactId>
  <description>Locks, plans, replay, and the solvers that work for any rotation family.</description>

  <properties>
    <module.name>dev.lockstep.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
