// Shoot, name, next: see Lists/Camera.razor. Nothing here waits for the page's connection, which a camera often drops.
(() => {
  const { uploads: { hold, release }, shots } = undercut;

  customElements.define('thing-camera', class extends HTMLElement {
    constructor() {
      super();
      this.addEventListener('click', ({ target }) => {
        if (target.type === 'file') hold(this.picker = target);
        if (target.closest('[data-retry]')) shots.work();
      });
      this.addEventListener('cancel', () => release(this.picker), { capture: true });
      this.addEventListener('change', ({ target }) => {
        if (target.type === 'file') this.take(target);
        if (target === this.part('name')) this.nameTheLatest();
      });
      this.addEventListener('keydown', ({ key, target }) => { if (key === 'Enter' && target === this.part('name')) target.blur(); });
    }

    connectedCallback() {
      addEventListener('undercut-shots', this);
      queueMicrotask(shots.work);
    }

    disconnectedCallback() { removeEventListener('undercut-shots', this); }

    part(name) { return this.querySelector(`[data-part="${name}"]`); }

    take(input) {
      const [{ token }, room] = [this.closest('[data-token]').dataset, this.part('room').value.trim()];
      this.nameTheLatest();
      const taken = [...input.files].map(file => shots.add(file, room, token));
      input.value = '';
      if (taken.length) this.show(taken.length === 1 ? taken[0] : null);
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

    nameTheLatest() { if (this.latest) shots.name(this.latest, this.part('name').value.trim()); }

    // The queue has changed.
    handleEvent() {
      const { queue } = shots;
      const all = queue.added + shots.count();
      this.dataset.state = queue.state;
      queue.progress = this.part('progress');
      this.part('count').textContent = all ? this.dataset.count.replace('{0}', queue.added).replace('{1}', all) : '';
      this.part('refusals').textContent = queue.refused.slice(-5).join('\n');
    }
  });

  // Naming photos later: Enter goes on to the next field at once, and leaving a field sends it.
  addEventListener('keydown', ({ key, target }) => {
    const fields = [...target.closest?.('[data-naming]')?.querySelectorAll('input') ?? []];
    if (key !== 'Enter' || !fields.includes(target)) return;
    const next = fields[fields.indexOf(target) + 1];
    if (next) next.focus(); else target.blur();
  });
})();
