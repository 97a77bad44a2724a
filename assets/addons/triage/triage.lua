-- For healers: beside each party row, how much a cure must restore, and what can be removed.
local command = require('command')
local settings = require('settings')
local ui = require('ui')

local options = settings.load({ below = 90, debuffs = true })

local MOST_DEBUFFS = 3

-- Of other players only the percentage is known, so their maximum is an estimate.
local function missing(member)
  local hp, percent = member.hp, member.hp_percent
  if member.dead or not hp or not percent or percent == 0 or percent >= options.below then
    return nil
  elseif member.hp_max then
    return ('-%d'):format(member.hp_max - hp)
  end
  return ('~%d'):format(math.floor(hp * (100 - percent) / percent / 10 + 0.5) * 10)
end

local function removable(member)
  local names = {}
  for _, effect in ipairs(options.debuffs and member.effects or {}) do
    if effect.removable and #names < MOST_DEBUFFS then
      names[#names + 1] = effect.name
    end
  end
  return table.concat(names, ', ')
end

-- Alliance lists lie at the right edge, and leave no room there.
ui.slot('party.row.right', function(member)
  if member.elsewhere or member.group > 1 then
    return
  end
  local health, debuffs = missing(member), removable(member)
  if health then
    ui.text(health, { bold = true, color = member.hp_percent < 50 and '#FF7A6E' or '#FFB25E' })
    ui.same_line()
  end
  if debuffs ~= '' then
    ui.text(debuffs, { color = '#D9A8FF' })
  end
end)

command.new('triage'):register('below', function(percent)
  options.below = percent
  settings.save()
end, '<percent:integer(1,100)>')

ui.slot('settings', function()
  local changed
  options.debuffs, changed = ui.check('Name the debuffs that can be removed', options.debuffs)
  if changed then
    settings.save()
  end
end)
