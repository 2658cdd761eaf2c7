-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.sameProgramAs(____bindingPattern0)
    local executes_code
    local ignore_lists
    local default_config
    local preferred_root
    local root_markers
    local local_dirs
    local command
    command = ____bindingPattern0.command
    local_dirs = ____bindingPattern0.local_dirs
    root_markers = ____bindingPattern0.root_markers
    preferred_root = ____bindingPattern0.preferred_root
    default_config = ____bindingPattern0.default_config
    ignore_lists = ____bindingPattern0.ignore_lists
    executes_code = ____bindingPattern0.executes_code
    return {
        command = command,
        local_dirs = local_dirs,
        root_markers = root_markers,
        preferred_root = preferred_root,
        default_config = default_config,
        ignore_lists = ignore_lists,
        executes_code = executes_code
    }
end
return ____exports
