-- A table of options for each character, which changes in place when another logs in.
local saved = require('core.saved')
local signals = require('core.signals')
local visor = require('core.visor')
local world = require('core.world')

local settings, files = {}, {}

-- Tables within stay the same tables, as the addon may hold on to them.
local function become(options, values)
  for key in pairs(options) do
    if values[key] == nil then
      options[key] = nil
    end
  end
  for key, value in pairs(values) do
    if type(value) == 'table' and type(options[key]) == 'table' then
      become(options[key], value)
    else
      options[key] = value
    end
  end
end

-- A list is taken whole, or an entry that the player removed would come back.
local function over(defaults, values)
  if type(defaults) ~= 'table' or type(values) ~= 'table' or defaults[1] ~= nil then
    if values == nil then
      return defaults
    end
    return values
  end
  for key, value in pairs(values) do
    defaults[key] = over(defaults[key], value)
  end
  return defaults
end

local function read(file)
  local name, values = file.name .. '.lua', saved.copy(file.defaults)
  local variables
  variables, file.save = saved.open(saved.folder_of(nil) .. name)
  values = over(values, variables.settings)
  if world.character then
    variables, file.save = saved.open(saved.folder_of(world.character) .. name)
    values = over(values, variables.settings)
  end
  become(file.options, type(values) == 'table' and values or saved.copy(file.defaults))
end

signals.on('character', function()
  for _, file in pairs(files) do
    read(file)
  end
end)

function settings.load(defaults, name)
  name = name or 'settings'
  local file = { name = name, options = {} }
  file.defaults = saved.copy(visor.expect(defaults or {}, 'table', 'the defaults'))
  files[name] = file
  read(file)
  return file.options
end

function settings.save()
  for _, file in pairs(files) do
    file.save({ settings = file.options })
  end
end

return settings
