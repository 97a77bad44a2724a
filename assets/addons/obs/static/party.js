// Names come from other players, so they are only ever set as text.
// Add &alliance to the address to see every group.
const query = new URLSearchParams(location.search);
const list = document.getElementById('party');
const template = document.getElementById('member').content.firstElementChild;
const FULL_TP = 1000;
const RETRY_MILLISECONDS = 2000;

function showBar(bar, value, percent) {
  bar.querySelector('i').style.width = `${Math.min(100, percent ?? 0)}%`;
  bar.querySelector('span').textContent = value ?? (percent === undefined ? '' : `${percent}%`);
}

function show(all) {
  const members = all.filter((member) => member.group === 1 || query.has('alliance'));
  while (list.children.length > members.length) list.lastElementChild.remove();
  members.forEach((member, i) => {
    const row = list.children[i] ?? list.appendChild(template.cloneNode(true));
    row.dataset.role = member.role ?? '';
    row.classList.toggle('first', i > 0 && members[i - 1].group !== member.group);
    row.classList.toggle('leader', member.leader === true);
    row.classList.toggle('dead', member.dead === true);
    row.classList.toggle('away', member.elsewhere === true);
    row.classList.toggle('low', member.hp_percent < 25);
    row.querySelector('.name').textContent = member.name ?? '???';
    row.querySelector('.job').textContent = [member.job, member.level].join(' ').trim();
    showBar(row.querySelector('.hp'), member.hp, member.hp_percent);
    showBar(row.querySelector('.mp'), member.mp, member.mp_percent);
    showBar(row.querySelector('.tp'), member.tp, member.tp && (100 * member.tp) / FULL_TP);
  });
}

const token = encodeURIComponent(query.get('token'));

function connect() {
  const socket = new WebSocket(`ws://${location.host}${location.pathname}ws?token=${token}`);
  socket.onmessage = (message) => show(JSON.parse(message.data).data);
  socket.onclose = () => {
    show([]);
    setTimeout(connect, RETRY_MILLISECONDS);
  };
}

// The first picture comes with the page, so that a screenshot of it is never empty.
fetch(`api/party?token=${token}`).then((answer) => answer.json()).then(show).finally(connect);
