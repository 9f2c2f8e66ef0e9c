// Keeps the trail of screens in the browser's history, so that Back and a reload work and the address never changes.
// The server sets the attribute "trail", and hears of a change through the field inside.
customElements.define('screen-trail', class extends HTMLElement {
  static observedAttributes = ['trail'];

  connectedCallback() {
    // Pages that stand side by side have only one history between them.
    if (this.closest('.pane')) return;
    history.scrollRestoration = 'manual';
    addEventListener('popstate', this);
    queueMicrotask(() => this.stored && this.tell());
  }

  disconnectedCallback() { removeEventListener('popstate', this); }

  attributeChangedCallback(_, old) {
    if (old === null || this.closest('.pane')) return;
    if (!this.returning) this.store();
    queueMicrotask(() => {
      scrollTo(0, 0);
      if (document.activeElement?.matches('input, textarea, select') && document.activeElement.offsetParent) return;
      [...document.querySelectorAll('main h1')].find(heading => heading.offsetParent)?.focus({ preventScroll: true });
    });
  }

  handleEvent() {
    if (!this.returning) return this.tell();
    this.returning = false;
    this.store();
  }

  get stored() { return history.state?.trail ?? ''; }

  tell() {
    const field = this.querySelector('input');
    field.value = this.stored;
    field.dispatchEvent(new Event('change', { bubbles: true }));
  }

  store() {
    const trail = this.getAttribute('trail');
    const [was, now] = [this.stored, trail].map(places => places.split(' ').filter(Boolean));

    const parted = was.findIndex((place, at) => place !== now[at]);
    if (parted >= 0) {
      this.returning = true;
      return history.go(parted - was.length);
    }

    for (let depth = was.length + 1; depth <= now.length; depth++) {
      history.pushState({ ...history.state, trail: now.slice(0, depth).join(' ') }, '');
    }
  }
});
