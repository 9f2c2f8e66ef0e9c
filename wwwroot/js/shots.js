// Photos on their way to becoming things. They wait outside the page's elements, and outlast a reload.
(() => {
  const { asPhoto, deliver, isRefusal, hold, release } = undercut.uploads;
  const [retryAfter, keptFor] = [5000, 7 * 24 * 3600 * 1000];
  const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');
  const queue = { waiting: [], refused: [], added: 0, state: 'done', progress: {} };

  // The store names a seat by a short digest, so that it holds no secret. The token comes from the open page.
  const seatOf = token => [...token].reduce((digest, letter) => Math.imul(digest ^ letter.charCodeAt(0), 16777619), 2166136261);
  const tokens = new Map();
  const meetSeats = () => document.querySelectorAll('[data-token]').forEach(({ dataset: { token } }) => tokens.set(seatOf(token), token));

  const settled = request => new Promise((done, fail) => Object.assign(request, { onsuccess: () => done(request.result), onerror: fail }));
  const inStore = async use => {
    const opening = Object.assign(indexedDB.open('undercut-shots'), { onupgradeneeded: () => opening.result.createObjectStore('shots', { keyPath: 'key' }) });
    const database = await settled(opening);
    try { return await settled(use(database.transaction('shots', 'readwrite').objectStore('shots'))); } finally { database.close(); }
  };

  // A borrowed device keeps nothing, and a browser may refuse to. Then a reload has to wait for the photo.
  const keep = async shot => {
    hold(shot);
    shot.isKept = !undercut.borrowedSeat() && await inStore(store => store.put({ ...shot, isKept: true })).then(() => true, () => false);
    if (shot.isKept || !queue.waiting.includes(shot)) release(shot);
  };
  const forget = async shot => {
    queue.waiting = queue.waiting.filter(other => other !== shot);
    if (!undercut.borrowedSeat()) await inStore(store => store.delete(shot.key)).catch(() => {});
    release(shot);
  };

  const tell = state => { queue.state = state; dispatchEvent(new Event('undercut-shots')); };

  const sendPhoto = async (shot, token) => {
    const room = { 'X-Undercut-Room': encodeURIComponent(shot.room) };
    const answer = await deliver(`api/v1/session/snapshots/${shot.key}`, token, await asPhoto(shot.file), queue.progress, room);
    if (answer.status === 200) {
      shot.item = answer.response.item;
      queue.added++;
    }
    return answer;
  };

  // The name goes onto the thing as it now is, since someone may have given it a value meanwhile.
  const sendName = async (shot, token) => {
    const { name, item } = shot;
    const reply = await fetch('api/v1/session', { headers: { Authorization: `Bearer ${token}` } }).catch(() => ({ status: 0 }));
    const view = reply.ok ? await reply.json().catch(() => null) : null;
    if (!view) return { status: reply.ok ? 0 : reply.status };
    const { id, photo, ...line } = view.items.find(each => each.id === item) ?? {};
    const move = { kind: 'editItem', promptId: newKey(), item, revision: view.version, draft: { ...line, name } };
    const answer = line.name === name ? { status: 200 }
      : await deliver('api/v1/session/moves', token, JSON.stringify(move), {}, { 'Content-Type': 'application/json' });
    if (answer.status === 200) shot.sentName = name;
    return answer;
  };

  // One at a time and in order. What could not be sent keeps its place.
  const work = async () => {
    if (queue.state === 'sending') return tell('sending');
    meetSeats();
    for (let shot; (shot = queue.waiting.find(each => tokens.has(each.seat)));) {
      tell('sending');
      const { status, response } = await (shot.item ? sendName : sendPhoto)(shot, tokens.get(shot.seat));
      if (status !== 200 && !isRefusal(status)) return tell('failed');
      if (status !== 200) queue.refused.push([shot.file.name, response?.said ?? response?.detail].filter(Boolean).join(': '));
      await (status === 200 && shot.name !== shot.sentName ? keep(shot) : forget(shot));
    }
    tell('done');
  };

  const enqueue = shot => {
    if (!queue.waiting.includes(shot)) queue.waiting.push(shot);
    keep(shot).then(work);
    return shot;
  };

  undercut.shots = {
    queue,
    work,
    add: (file, room, token) => enqueue({ key: newKey(), seat: seatOf(token), at: performance.timeOrigin + performance.now(), file, room }),
    name: (shot, name) => { if (name && name !== shot.name) enqueue(Object.assign(shot, { name })); },
    count: () => queue.waiting.filter(shot => !shot.item && tokens.has(shot.seat)).length,
  };

  const resume = async () => {
    if (!(await indexedDB.databases()).some(({ name }) => name === 'undercut-shots')) return;
    const kept = (await inStore(store => store.getAll())).sort((one, other) => one.at - other.at);
    kept.forEach(shot => Date.now() - shot.at > keptFor ? forget(shot) : queue.waiting.push(shot));
  };

  resume().catch(() => {});
  setInterval(() => queue.waiting.length && work(), retryAfter);
  addEventListener('online', work);

  // Someone who leaves quickly is never asked.
  addEventListener('beforeunload', event => { if (!document.body.hidden && queue.waiting.some(shot => !shot.isKept)) event.preventDefault(); });
})();
