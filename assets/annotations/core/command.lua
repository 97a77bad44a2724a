---@meta core.command

-- Windower 5's name for the module.
return require('command')
