-- Serves static/index.html, and pushes the party to it whenever that changes.
local event = require('event')
local json = require('json')
local party = require('party')
local web = require('web')

local function members()
  local list = {}
  for i, member in ipairs(party) do
    list[i] = {
      name = member.name, group = member.group, job = member.job, level = member.level,
      role = member.role, leader = member.party_leader, dead = member.dead,
      elsewhere = member.elsewhere, hp = member.hp, hp_percent = member.hp_percent,
      mp = member.mp, mp_percent = member.mp_percent, tp = member.tp,
    }
  end
  return list
end

local pushed

local function push()
  pushed = json.encode(members())
  web.push('party', members())
end

web.on_connect(push)

event.on('update', function()
  if json.encode(members()) ~= pushed then
    push()
  end
end)

web.route('GET', '/party', function()
  return { body = members() }
end)
