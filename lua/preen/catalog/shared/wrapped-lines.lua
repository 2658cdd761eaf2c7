-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
function ____exports.afterJoining(lineBreak, joint, parser)
    return function(output) return parser((string.gsub(
        table.concat(
            outputLines(output),
            "\n"
        ),
        lineBreak,
        joint
    ))) end
end
return ____exports
