-- The player's own effects that end at a known time, soonest first.
local command = require('command')
local player = require('player')
local settings = require('settings')
local ui = require('ui')
local world = require('world')

local options = settings.load({ warn = 30, rows = 8, debuffs = true })

local WIDTH, NAME_WIDTH = 190, 130
local CALM, SOON, DEBUFF = '#6FC3FF', '#FFB25E', '#FF7A6E'

-- Servers tell the end only, so a bar is full when its effect is first seen.
local lengths = {}

local function clock(seconds)
  seconds = math.ceil(seconds)
  if seconds >= 3600 then
    return ('%dh %02d'):format(seconds / 3600, seconds / 60 % 60)
  end
  return ('%d:%02d'):format(seconds / 60, seconds % 60)
end

local function running()
  local list, seen = {}, {}
  for _, effect in ipairs(player.effects or {}) do
    local left = effect.ends_at and effect.ends_at - world.now() or 0
    if left > 0 and (options.debuffs or not effect.debuff) then
      seen[effect.id] = math.max(left, lengths[effect.id] or 0, seen[effect.id] or 0)
      list[#list + 1] = { effect = effect, left = left, length = seen[effect.id] }
    end
  end
  lengths = seen
  table.sort(list, function(a, b)
    return a.left < b.left or a.left == b.left and a.effect.id < b.effect.id
  end)
  return list
end

ui.display(function()
  local list = running()
  if #list == 0 then
    return
  end
  ui.window('timers', { x = ui.screen() - WIDTH - 44, y = 120, aside = true }, function()
    for i = 1, math.min(#list, options.rows) do
      local effect, left = list[i].effect, list[i].left
      local color = effect.debuff and DEBUFF or left <= options.warn and SOON or CALM
      ui.text(effect.name or 'Effect ' .. effect.id, { size = 13, width = NAME_WIDTH })
      ui.same_line()
      ui.text(clock(left),
        { size = 13, width = WIDTH - NAME_WIDTH - 8, align = 'right', color = color, bold = true })
      -- In whole pixels, so that the picture changes no more often than can be seen.
      ui.bar(math.ceil(WIDTH * left / list[i].length) / WIDTH,
        { width = WIDTH, height = 4, color = color })
    end
  end)
end)

local function setter(key)
  return function(value)
    options[key] = value
    settings.save()
  end
end

command.new('timers')
  :register('warn', setter('warn'), '<seconds:integer(0,3600)>')
  :register('rows', setter('rows'), '<count:integer(1,32)>')
  :register('debuffs', setter('debuffs'), '<shown:boolean>')

ui.slot('settings', function()
  local shown, changed = ui.check('Show debuffs too', options.debuffs)
  if changed then
    setter('debuffs')(shown)
  end
end)
