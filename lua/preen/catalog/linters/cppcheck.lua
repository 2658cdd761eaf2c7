-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Finds bugs and undefined behaviour in C and C++.", url = "https://cppcheck.sourceforge.io/", filetypes = {"c", "cpp"}},
    command = "cppcheck",
    args = function(_, ____bindingPattern0)
        local filetype
        filetype = ____bindingPattern0.filetype
        return {
            "--enable=warning,style,performance,information",
            "--language=" .. (filetype == "c" and "c" or "c++"),
            "--inline-suppr",
            "--quiet",
            "--template={file}:{line}:{column}: [{id}] {severity}: {message}",
            "$FILENAME"
        }
    end,
    stdin = false,
    stream = "stderr",
    real_path = true,
    executes_code = false,
    positions = {},
    severities = {style = 3, performance = 2, portability = 2},
    parser = fromPattern(
        "^(.-):(%d+):(%d+): %[(.-)%] (%a+): (.+)$",
        {
            "file",
            "line",
            "column",
            "code",
            "severity",
            "message"
        },
        function(finding)
            if finding.column == 0 then
                finding.column = nil
            end
            return finding
        end
    ),
    paths = {instead_of = {"$FILENAME"}},
    auto = {commands = {"cppcheck"}}
}
return ____exports
