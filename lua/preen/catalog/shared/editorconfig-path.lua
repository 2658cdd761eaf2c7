-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local projectConfig = ____found_2Dconfig.projectConfig
function ____exports.pathForEditorconfig(path)
    return function(_self, ctx)
        local ____temp_0
        if projectConfig(ctx, {".editorconfig"}) == nil then
            ____temp_0 = nil
        else
            ____temp_0 = path
        end
        return ____temp_0
    end
end
return ____exports
