// Shoot, name, next: see Lists/Camera.razor. Nothing here waits for the page's connection, which a camera often drops.
(() => {
  const { asPhoto, deliver, isRefusal, hold, release } = undercut.uploads;
  const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

  customElements.define('thing-camera', class extends HTMLElement {
    waiting = [];
    refused = [];
    added = 0;

    constructor() {
      super();
      this.addEventListener('click', ({ target }) => {
        if (target.type === 'file') hold(this.picker = target);
        if (target.closest('[data-retry]')) this.work();
      });
      this.addEventListener('cancel', () => release(this.picker), { capture: true });
      this.addEventListener('change', ({ target }) => {
        if (target.type === 'file') this.take(target);
        if (target === this.part('name')) this.name(this.latest, target.value.trim());
      });
      this.addEventListener('keydown', ({ key, target }) => { if (key === 'Enter' && target === this.part('name')) target.blur(); });
    }

    part(name) { return this.querySelector(`[data-part="${name}"]`); }

    take(input) {
      this.token = this.closest('[data-token]').dataset.token;
      this.name(this.latest, this.part('name').value.trim());
      const room = this.part('room').value.trim();
      const shots = [...input.files].map(file => ({ file, room, key: newKey() }));
      input.value = '';
      if (shots.length) this.show(shots.length === 1 ? shots[0] : null);
      this.waiting.push(...shots.map(shot => ({ shot, send: () => this.sendPhoto(shot) })));
      this.work();
      release(input);
    }

    show(shot) {
      const [name, picture] = [this.part('name'), this.part('picture')];
      name.blur();
      this.latest = shot;
      this.part('latest').hidden = !shot;
      URL.revokeObjectURL(picture.src);
      name.value = '';
      if (!shot) return;
      picture.src = URL.createObjectURL(shot.file);
      name.focus();
    }

    name(shot, name) {
      if (!shot || !name || name === shot.name) return;
      shot.name = name;
      const promptId = newKey();
      this.waiting.push({ send: () => this.sendName(shot, name, promptId) });
      this.work();
    }

    async sendPhoto(shot) {
      shot.body ??= await asPhoto(shot.file);
      const room = { 'X-Undercut-Room': encodeURIComponent(shot.room) };
      const answer = await deliver(`api/v1/session/snapshots/${shot.key}`, this.token, shot.body, this.part('progress'), room);
      if (answer.status === 200) Object.assign(shot, answer.response, { name: shot.name, body: null });
      return answer;
    }

    async sendName(shot, name, promptId) {
      if (!shot.item) return { status: 200 };
      const move = { kind: 'editItem', promptId, item: shot.item, revision: shot.version, draft: { name, category: shot.room } };
      const answer = await deliver('api/v1/session/moves', this.token, JSON.stringify(move), {}, { 'Content-Type': 'application/json' });
      if (answer.status === 200) shot.version = answer.response.version;
      return answer;
    }

    // One at a time and in order, so that a name follows its photo. What could not be sent keeps its place.
    async work() {
      if (this.dataset.state === 'sending') return this.count();
      hold(this);
      while (this.waiting.length) {
        this.dataset.state = 'sending';
        this.count();
        const [{ shot, send }] = this.waiting;
        const { status, response } = await send();
        if (status !== 200 && !isRefusal(status)) return this.fail();
        this.waiting.shift();
        if (status === 200) this.added += shot ? 1 : 0;
        else this.refused.push([shot?.file.name, response?.said ?? response?.detail].filter(Boolean).join(': '));
      }
      this.dataset.state = 'done';
      this.count();
      release(this);
    }

    fail() {
      this.dataset.state = 'failed';
      addEventListener('online', () => this.work(), { once: true });
    }

    count() {
      const all = this.added + this.waiting.filter(job => job.shot).length;
      this.part('count').textContent = all ? this.dataset.count.replace('{0}', this.added).replace('{1}', all) : '';
      this.part('refusals').textContent = this.refused.slice(-5).join('\n');
    }
  });

  // Photos that are still on their way would be lost with the page.
  addEventListener('beforeunload', event => {
    if ([...document.querySelectorAll('thing-camera')].some(camera => camera.waiting.length)) event.preventDefault();
  });
})();
