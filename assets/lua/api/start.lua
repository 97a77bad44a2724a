-- Starts an addon that is written for Visor's own API.
local host = require('host')
local standard = require('core.standard')
local tasks = require('core.tasks')
local visor = require('core.visor')

for name in string.gmatch('ui command player party target world event timer settings storage log'
  .. ' web packets game keys', '%S+') do
  standard.modules[name], standard.modules['core.' .. name] = 'api.' .. name, 'api.' .. name
end
standard.modules.json = 'core.json'

-- With any route at all, a request that none fits is to get "not found".
if visor.may('http') or visor.may('http.public') then
  require('api.web')
end

local package = host.globals.package
package.path = package.path .. ';../?/?.lua;../?.lua'

return function()
  for _, file in ipairs(visor.addon.files) do
    tasks.load(standard.run_file, file)
  end
end
