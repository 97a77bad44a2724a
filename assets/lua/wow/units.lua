-- The Unit functions and the group's, for any game that Visor knows.
local host = require('host')
local world = require('core.world')

local G = host.globals
local units = {}

local function in_raid()
  return #world.groups > 1
end

local function own_party()
  local others = {}
  for _, member in ipairs(world.members) do
    others[#others + 1] = member.group == 1 and member.id ~= world.self_id and member or nil
  end
  return others
end

-- Every token that stands for somebody now.
function units.tokens()
  local tokens = {
    player = world.self_id, target = world.target_id, pet = (world.self() or {}).pet_id,
  }
  for prefix, members in pairs({ party = own_party(), raid = in_raid() and world.members or {} }) do
    for i, member in ipairs(members) do
      tokens[prefix .. i] = member.id
      tokens[prefix .. 'pet' .. i] = (world.unit(member.id) or {}).pet_id
    end
  end
  return tokens
end

local current = units.tokens()

require('core.signals').on('refresh', function()
  current = units.tokens()
end)

local function find(token)
  if type(token) ~= 'string' then
    error('a unit such as "player" or "party1" is needed, not ' .. type(token), 0)
  end
  token = string.lower(token)
  local owner = string.match(token, '^(.-%w)%-?target$')
  if owner then
    local unit = find(owner) or {}
    return world.unit(unit.id == world.self_id and world.target_id or unit.target_id)
  end
  for _, member in ipairs(current[token] and {} or world.members) do
    if string.lower(world.unit(member.id).name or '') == token then
      return world.unit(member.id)
    end
  end
  return world.unit(current[token])
end

local function member_of(unit)
  for i, member in ipairs(unit and world.members or {}) do
    if member.id == unit.id then
      return member, i
    end
  end
  return {}
end

-- Defines a function that gives the default for a unit that does not exist.
local function define(names, default, answer)
  for name in string.gmatch(names, '%S+') do
    G[name] = function(token, ...)
      local unit = find(token)
      if unit then
        return answer(unit, ...)
      end
      return default
    end
  end
end

-- Of strangers only a percentage is known, which is given out of 100, as the game does.
local function amount(unit, pool)
  local value, most, percent = unit[pool], unit[pool .. '_max'], unit[pool .. '_percent']
  if not value then
    return percent or 0, percent and 100 or 0
  end
  return value, most or (percent or 0) > 0 and math.floor(value * 100 / percent + 0.5) or value
end

local POWERS = { [0] = 'MANA', 'RAGE', 'FOCUS', 'ENERGY', 'HAPPINESS', 'RUNES', 'RUNIC_POWER' }

function units.power_type(unit)
  local kind = POWERS[unit.mp_kind or 0] and unit.mp_kind or 0
  return kind, POWERS[kind]
end

local function power(unit, kind)
  if kind and kind ~= units.power_type(unit) then
    return 0, 0
  end
  return amount(unit, 'mp')
end

local function class(unit)
  return unit.job_name, unit.job and string.upper(unit.job), unit.job_id
end

function units.guid(id)
  return type(id) == 'number' and string.format('0x%08X%08X', math.floor(id / 2 ^ 32), id % 2 ^ 32)
    or id
end

local function is_hostile(unit)
  return unit ~= nil and unit.kind == 'mob'
end

define('UnitExists', false, function() return true end)
define('UnitName GetUnitName UnitFullName', nil, function(unit) return unit.name or 'Unknown' end)
define('UnitGUID', nil, function(unit) return units.guid(unit.id) end)
define('UnitLevel', 0, function(unit) return unit.level or 0 end)
define('UnitClass', nil, class)
define('UnitClassBase', nil, function(unit) return select(2, class(unit)) end)
define('UnitHealthMissing', 0, function(unit)
  local value, most = amount(unit, 'hp')
  return most - value
end)
define('UnitHealth', 0, function(unit) return (amount(unit, 'hp')) end)
define('UnitHealthMax', 0, function(unit) return select(2, amount(unit, 'hp')) end)
define('UnitPower UnitMana', 0, function(unit, kind) return (power(unit, kind)) end)
define('UnitPowerMax UnitManaMax', 0, function(unit, kind) return select(2, power(unit, kind)) end)
define('UnitPowerType', 0, units.power_type)
define('UnitIsDead', false, function(unit) return unit.dead and unit.status ~= 'ghost' end)
define('UnitIsGhost', false, function(unit) return unit.status == 'ghost' end)
define('UnitIsDeadOrGhost', false, function(unit) return unit.dead end)
define('UnitIsConnected', false, function(unit) return unit.status ~= 'offline' end)
define('UnitIsAFK', false, function(unit) return unit.status == 'away' end)
define('UnitIsPlayer', false, function(unit) return unit.kind == 'player' end)
define('UnitIsVisible', false, function(unit) return unit.x ~= nil end)
define('UnitAffectingCombat', false, function(unit) return unit.status == 'fighting' end)
define('UnitIsUnit', false, function(unit, other) return unit == find(other) end)
define('UnitInParty', false, function(unit) return member_of(unit).group == 1 end)
define('UnitInRaid', nil, function(unit) return in_raid() and select(2, member_of(unit)) or nil end)

define('UnitIsGroupLeader UnitIsPartyLeader', false, function(unit)
  return member_of(unit).party_leader or member_of(unit).alliance_leader or false
end)

define('UnitIsEnemy UnitCanAttack', false, function(unit, other)
  return find(other) ~= nil and is_hostile(unit) ~= is_hostile(find(other))
end)

define('UnitIsFriend', false, function(unit, other)
  return find(other) ~= nil and is_hostile(unit) == is_hostile(find(other))
end)

define('UnitInRange', false, function(unit)
  return (world.distance(unit) or math.huge) <= 40, true
end)

-- GetTime counts on the addon's own clock, and the world's times on the feed's.
local function game_time(time)
  return time and G.GetTime() + time - require('core.visor').now
end

-- In the order of 3.3.5: name, rank, icon, count, type, duration, end, caster, two flags, id.
local function aura(unit, wanted, harmful)
  local count = 0
  for _, effect in ipairs(unit.effects or {}) do
    count = count + (effect.debuff == harmful and 1 or 0)
    local name = effect.name or 'Spell ' .. effect.id
    if effect.debuff == harmful and (count == wanted or name == wanted) then
      return name, '', '', effect.stacks, nil, 0, game_time(effect.ends_at) or 0, nil, nil, nil,
        effect.id
    end
  end
end

define('UnitBuff', nil, function(unit, wanted) return aura(unit, wanted, false) end)
define('UnitDebuff', nil, function(unit, wanted) return aura(unit, wanted, true) end)
define('UnitAura', nil, function(unit, wanted, filter)
  return aura(unit, wanted, string.find(filter or '', 'HARMFUL') ~= nil)
end)

define('UnitCastingInfo', nil, function(unit)
  local cast = unit.cast
  if cast then
    local name = cast.name or 'Spell ' .. cast.id
    return name, '', name, '', game_time(cast.started_at) * 1000,
      game_time(cast.ends_at or cast.started_at) * 1000
  end
end)

function G.GetNumPartyMembers() return #own_party() end
function G.GetNumRaidMembers() return in_raid() and #world.members or 0 end
function G.GetNumGroupMembers() return #world.members > 1 and #world.members or 0 end
function G.IsInGroup() return #world.members > 1 end
function G.InCombatLockdown() return G.UnitAffectingCombat('player') end
function G.GetZoneText() return world.zone_name or '' end

G.IsInRaid, G.GetRealZoneText = in_raid, G.GetZoneText
G.GetNumSubgroupMembers = G.GetNumPartyMembers

function G.GetRaidRosterInfo(index)
  local member, token = in_raid() and world.members[index], 'raid' .. index
  if member then
    local name, file = G.UnitClass(token)
    local rank = G.UnitIsGroupLeader(token) and 2 or 0
    return G.UnitName(token), rank, world.groups[member.group].number,
      G.UnitLevel(token), name, file, '', G.UnitIsConnected(token), G.UnitIsDead(token)
  end
end

return units
