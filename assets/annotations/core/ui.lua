---@meta core.ui

-- Windower 5's name for the module.
return require('ui')
