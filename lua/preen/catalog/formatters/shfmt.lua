-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____editorconfig = require("preen.catalog.shared.editorconfig")
local editorconfigExclusions = ____editorconfig.editorconfigExclusions
local CONFIG_NAMES = {".editorconfig"}
____exports.default = {
    meta = {description = "Formats POSIX shell, Bash and mksh scripts.", url = "https://github.com/mvdan/sh", filetypes = {"sh", "bash"}},
    command = "shfmt",
    args = function(____bindingPattern0, ____bindingPattern1)
        local options
        options = ____bindingPattern0.options
        local dirname
        local shiftwidth
        local expandtab
        expandtab = ____bindingPattern1.expandtab
        shiftwidth = ____bindingPattern1.shiftwidth
        dirname = ____bindingPattern1.dirname
        local followsBuffer = (options and options.buffer_indent) ~= false and expandtab and findMarker(dirname, CONFIG_NAMES) == nil
        return {
            "-filename",
            "$FILENAME",
            unpack(followsBuffer and ({"-i", shiftwidth}) or ({}))
        }
    end,
    root_markers = CONFIG_NAMES,
    ignore_lists = {editorconfigExclusions("ignore")},
    flags = {aliases = {indent = "i"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    paths = {instead_of = {"-filename", "$FILENAME"}, args = {"-l"}, changed = {"^([^:]+)$"}, write_args = {"-w"}},
    auto = {
        options = {buffer_indent = false},
        commands = {"shfmt"},
        hooks = {"shfmt-src", "shfmt-docker", "shell-fmt-go"},
        configs = {
            {file = ".editorconfig", pattern = "shell_variant"},
            {file = ".editorconfig", pattern = "switch_case_indent"},
            {file = ".editorconfig", pattern = "binary_next_line"},
            {file = ".editorconfig", pattern = "space_redirects"},
            {file = ".editorconfig", pattern = "function_next_line"}
        },
        shared_configs = {{file = ".editorconfig", pattern = "indent_style"}},
        flags = {switches = {
            "-s",
            "--simplify",
            "-bn",
            "--binary-next-line",
            "-ci",
            "--case-indent",
            "-sr",
            "--space-redirects",
            "-kp",
            "--keep-padding",
            "-fn",
            "--func-next-line"
        }, values = {"-i", "--indent", "-ln", "--language-dialect"}}
    }
}
return ____exports
