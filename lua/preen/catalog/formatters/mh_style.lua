-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Fixes the style of MATLAB and Octave code.", url = "https://github.com/florianschanda/miss_hit", install = "pipx install miss-hit", filetypes = {"matlab", "octave"}},
    command = "mh_style",
    args = {"--fix", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 1},
    read_output = function(stdout, _input, written)
        local ____matches_result_0
        if matches(stdout, "Summary: [^\n]* error%(s%)") then
            ____matches_result_0 = nil
        else
            ____matches_result_0 = written
        end
        return ____matches_result_0
    end,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"miss_hit.cfg", ".miss_hit"},
    executes_code = false,
    changes = "content"
}
return ____exports
