// The seats and the desk that this browser remembers. The server keeps them in cookies that no script can read or lose.
(() => {
  const { read, write } = undercut;
  const ask = async (method, path, token) => {
    const response = await fetch(`device/${path}`, {
      method,
      headers: { 'X-Undercut-Page': '1', 'Content-Type': 'application/json' },
      body: method === 'GET' ? undefined : JSON.stringify({ token }),
      keepalive: true,
    });
    if (!response.ok) throw new Error(response.status);
    return method === 'GET' ? response.json() : null;
  };

  // The first release kept them in localStorage. They stay there too until a cookie is seen to hold them.
  const stored = () => read('localStorage', 'seats') ?? [];
  const unstore = tokens => {
    const left = stored().filter(seat => !tokens.includes(seat.token));
    write('localStorage', 'seats', left.length ? left : null);
  };
  const carryOver = async () => {
    if (stored().length) {
      const room = 90 - (await ask('GET', 'seats')).length;
      for (const seat of stored().slice(0, Math.max(room, 0)).reverse()) await ask('PUT', 'seats', seat.token);
      unstore((await ask('GET', 'seats')).map(seat => seat.token));
    }
    const desk = read('localStorage', 'desk');
    if (desk) await ask('PUT', 'desk', desk);
    if (desk && (await ask('GET', 'desk')).token) write('localStorage', 'desk', null);
  };
  const ready = carryOver().catch(() => { /* Tried again at the next visit. */ });
  const borrowed = () => read('sessionStorage', 'borrowed');
  const seats = async () => borrowed() ? [borrowed()].filter(seat => seat.token) : [...await ready.then(() => ask('GET', 'seats')).catch(() => []), ...stored()];
  const handover = () => read('localStorage', 'handover');

  Object.assign(undercut, {
    seats: async () => undercut.stream(JSON.stringify(await seats())),
    remembers: async token => (await seats()).some(seat => seat.token === token),
    borrow: () => {
      // The owner's links and drafts must not go with the tab.
      undercut.clearTab();
      write('sessionStorage', 'borrowed', {});
    },
    borrowedSeat: () => borrowed()?.token ?? null,
    remember: seat => borrowed() ? write('sessionStorage', 'borrowed', seat) : ask('PUT', 'seats', seat.token).then(
      () => { if (handover()?.to === seat.token) write('localStorage', 'handover', null); },
      () => write('localStorage', 'seats', [seat, ...stored().filter(old => old.token !== seat.token)])),
    forget: async token => {
      for (const seat of (await seats()).filter(seat => seat.token === token)) write('sessionStorage', seat.session, null);
      if (handover()?.from === token) write('localStorage', 'handover', null);
      unstore([token]);
      await ask('POST', 'seats/forgotten', token).catch(() => { /* The seat is still listed, so this shows. */ });
    },
    beginHandover: (from, to) => write('localStorage', 'handover', { from, to }),
    handedOver: from => handover()?.from === from ? handover().to : null,
    tokenFor: async session => read('sessionStorage', session) ?? (await seats()).find(seat => seat.session === session)?.token ?? null,
    desk: async () => borrowed() ? null : ready.then(() => ask('GET', 'desk')).then(desk => desk.token, () => null),
    forgetDesk: async cases => {
      for (const seat of (await seats()).filter(seat => seat.party === null && cases.includes(seat.session))) await undercut.forget(seat.token);
      await undercut.rememberDesk(null);
      undercut.leave(document.baseURI);
    },
    rememberDesk: async secret => {
      // The owner of a lent device has come back to it.
      if (secret && borrowed() && !borrowed().token) undercut.clearTab();
      if (secret === null || handover()?.to === secret) write('localStorage', 'handover', null);
      await ready.then(() => ask('PUT', 'desk', secret)).catch(() => write('localStorage', 'desk', secret));
    },
  });
})();
