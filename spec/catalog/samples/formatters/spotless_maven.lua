return {
  install = { maven = { "com.diffplug.spotless:spotless-maven-plugin:3.11.0" } },
  version = { "false" },
  files = {
    mvnw = '#!/bin/sh\nexec mvn "$@"\n',
    ["pom.xml"] = [[
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>sample</groupId>
  <artifactId>sample</artifactId>
  <version>1</version>
  <build><plugins><plugin>
    <groupId>com.diffplug.spotless</groupId>
    <artifactId>spotless-maven-plugin</artifactId>
    <version>3.11.0</version>
    <configuration><java><trimTrailingWhitespace/></java></configuration>
  </plugin></plugins></build>
</project>
]],
  },
  file = "src/main/java/Sample.java",
  input = "class Sample {} // яя😀   \n",
  expected = "class Sample {} // яя😀\n",
  conformance = {
    command = "./mvnw --quiet spotless:apply",
    exceptions = {
      unsaved = "It formats only the files that its patterns find on disk, so a new file must be saved first.",
    },
  },
}
