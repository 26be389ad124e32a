<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>montage</groupId>
    <artifactId>montage-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>binary-gateway</artifactId>
  <description>BX's binary protocols: OUCH and RASH order entry, and the ITCH feed.</description>

  <dependencies>
    <dependency>
      <groupId>montage</groupId>
      <artifactId>sequencer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>montage</groupId>
      <artifactId>access</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.paritytrading.nassau</groupId>
      <artifactId>nassau-core</artifactId>
      <version>${nassau.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.paritytrading.juncture</groupId>
      <artifactId>juncture-nasdaq</artifactId>
      <version>${juncture.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
