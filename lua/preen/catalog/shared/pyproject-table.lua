-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____files = require("preen.util.files")
local readFile = ____files.readFile
function ____exports.findPyprojectTable(dirname, name)
    local header = ("%[tool%." .. name) .. "%]"
    local ____opt_0 = findMarker(dirname, {{file = "pyproject.toml", pattern = header}})
    local path = ____opt_0 and ____opt_0.path
    if path == nil then
        return nil
    end
    local body = string.match(
        (readFile(path) or "") .. "\n[",
        header .. "(.-)\n%["
    )
    if body == nil then
        body = ""
    end
    return {
        path = path,
        has = function(key, value)
            if value == nil then
                value = ""
            end
            return matches(body, (("\n%s*[\"']?" .. key) .. "[\"']?%s*=%s*") .. value)
        end
    }
end
return ____exports
