-- Puts jars from Maven Central, with their dependencies, in FOLDER/jars.
local host = require("spec.support.install.host")

local COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies"
local POM = "<project><modelVersion>4.0.0</modelVersion><groupId>preen</groupId><artifactId>tool</artifactId>"
  .. "<version>0</version><dependencies>%s</dependencies></project>\n"

local function exclusion(coordinates)
  local group, artifact = unpack(vim.split(coordinates, ":"))
  return ("<exclusion><groupId>%s</groupId><artifactId>%s</artifactId></exclusion>"):format(group, artifact)
end

local function dependency(coordinates, without)
  local exclusions = ("<exclusions>%s</exclusions>"):format(table.concat(vim.tbl_map(exclusion, without)))
  local group, artifact, version, classifier = unpack(vim.split(coordinates, ":"))
  return ("<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s</dependency>"):format(
    group,
    artifact,
    version,
    (classifier and ("<classifier>%s</classifier>"):format(classifier) or "") .. exclusions
  )
end

return function(artifacts, without, folder)
  local dependencies = vim.tbl_map(function(coordinates)
    return dependency(coordinates, without or {})
  end, artifacts)
  host.replace(folder .. "/pom.xml", POM:format(table.concat(dependencies)))
  host.run({ "mvn", "--batch-mode", "--quiet", COPY, "-DoutputDirectory=jars", "-Dmdep.prependGroupId=true" }, folder)
end
