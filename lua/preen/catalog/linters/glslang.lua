-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
____exports.default = {
    meta = {description = "Checks GLSL shaders with Khronos's reference compiler.", url = "https://github.com/KhronosGroup/glslang", filetypes = {"glsl"}},
    command = "glslangValidator",
    args = {"$FILENAME"},
    stdin = false,
    temp_file = true,
    real_path = true,
    exit_codes = {0, 2},
    executes_code = false,
    positions = {},
    parser = fromPattern(
        "^(%u+): .-:(%d+): (.-)%s*$",
        {"severity", "line", "message"},
        function(finding)
            if contains(finding.message, "compilation terminated") then
                return nil
            end
            return __TS__ObjectAssign({}, finding, {text = (string.match(finding.message, "^'(%S+)' : "))})
        end
    )
}
return ____exports
