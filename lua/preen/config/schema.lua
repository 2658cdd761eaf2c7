-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
do
    local ____options = require("preen.config.options")
    ____exports.LINT_ON = ____options.LINT_ON
end
return ____exports
