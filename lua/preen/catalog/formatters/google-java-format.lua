-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Java in Google's style.", url = "https://github.com/google/google-java-format", filetypes = {"java"}},
    command = "google-java-format",
    args = {"-"},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {
        commands = {"google-java-format", "pretty-format-java !--palantir"},
        hooks = {"googleJavaFormat", "axel-op/googlejavaformat-action"},
        configs = {{file = "pom.xml", pattern = ">git%-code%-format%-maven%-plugin<"}, {file = "pom.xml", pattern = ">fmt%-maven%-plugin<"}, {file = "build.gradle", pattern = "sherter%.google%-java%-format"}, {file = "build.gradle.kts", pattern = "sherter%.google%-java%-format"}},
        unless = {{file = "pom.xml", pattern = "<style>aosp<"}},
        flags = {switches = {"--aosp", "--skip-javadoc-formatting", "--skip-reflowing-long-strings"}}
    }
}
return ____exports
