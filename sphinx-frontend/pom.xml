<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.multistream</groupId>
    <artifactId>multistream-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>multistream-sphinx-frontend</artifactId>
  <name>Multistream sphinx-frontend</name>
  <description>Audio in; features and endpoints out, as Sphinx4 data processors.</description>

  <properties>
    <module.name>org.multistream.sphinx.frontend</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.sf.phat</groupId>
      <artifactId>sphinx4-core</artifactId>
    </dependency>
    <!-- MP3 and Ogg Vorbis, both LGPL. If they are excluded, ffmpeg reads these formats. -->
    <dependency>
      <groupId>javazoom</groupId>
      <artifactId>jlayer</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.jcraft</groupId>
      <artifactId>jorbis</artifactId>
      <version>0.0.17</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <exclusions>
        <exclusion>
          <groupId>com.google.errorprone</groupId>
          <artifactId>error_prone_annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.multistream</groupId>
      <artifactId>multistream-test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
