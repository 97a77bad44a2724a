-- One turn of an addon: what happened goes in, and its picture and wishes come out as JSON.
local json = require('core.json')
local paint = require('core.paint')
local signals = require('core.signals')
local tasks = require('core.tasks')
local visor = require('core.visor')
local world = require('core.world')

local KINDS = { visor = 'api.start', windower = 'windower.start', wow = 'wow.start' }

local function nothing() end

local function start(input)
  visor.addon = input.addon
  visor.path = '/visor/addons/' .. input.addon.name .. '/'
  require('core.standard')
  require(KINDS[input.addon.kind])(input.recalled)
end

return function(input)
  visor.now, visor.clock = input.now, input.clock
  visor.width, visor.height = input.width, input.height
  visor.output = {}
  local arrivals, others = nothing, nothing
  if input.world then
    arrivals, others = world.apply(input.world)
  end
  if input.addon then
    start(input)
  else
    arrivals()
    for _, packet in ipairs(input.packets) do
      signals.emit('packet', packet[1], packet[2], packet[3])
    end
    others()
  end
  local event = input.event
  if event then
    visor.responding = true
    signals.emit(event.kind, event)
    visor.responding = false
  end
  if not visor.output.failed and not (event and event.kind == 'unload') then
    tasks.run_due()
    signals.emit('frame')
    paint.begin()
    signals.emit('draw')
  end
  signals.emit('save', input)
  local picture = paint.finish()
  signals.emit('plan', visor.output)
  tasks.plan()
  visor.output.packets = signals.has('packet')
  return '{"picture":' .. (picture or 'null') .. ',"wishes":' .. json.encode(visor.output) .. '}'
end
