-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local CONFIG_NAMES = {"tex-fmt.toml"}
____exports.default = {
    meta = {description = "Indents and wraps LaTeX.", url = "https://github.com/WGUNDERWOOD/tex-fmt", filetypes = {"tex", "plaintex", "bib"}},
    command = "tex-fmt",
    args = function(____self, ctx)
        local ____opt_0 = ____self.default_config
        local config = ____opt_0 and ____opt_0.path or findMarker(ctx.dirname, CONFIG_NAMES)
        if config ~= nil then
            return {"--stdin"}
        end
        return ctx.expandtab and ({"--stdin", "--tabsize", ctx.shiftwidth}) or ({"--stdin", "--tabsize", 1, "--usetabs"})
    end,
    default_config = {flag = "--config", names = CONFIG_NAMES},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {commands = {"tex-fmt"}, configs = CONFIG_NAMES, flags = {switches = {"-n", "--nowrap", "--usetabs"}, values = {"-l", "--wraplen", "-t", "--tabsize"}, files = {"--config"}}}
}
return ____exports
