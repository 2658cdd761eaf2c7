-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks GLSL shaders by compiling them.", url = "https://github.com/google/shaderc", filetypes = {"glsl"}},
    command = "glslc",
    args = {"-o", "-", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    executes_code = false,
    positions = {},
    parser = fromPattern(
        "^(.-):(%d*):? (%a+): (.+)$",
        {"file", "line", "severity", "message"},
        function(finding)
            if finding.file == "glslc" then
                return nil
            end
            return __TS__ObjectAssign({}, finding, {text = (string.match(finding.message, "^'(%S+)' : "))})
        end
    )
}
return ____exports
