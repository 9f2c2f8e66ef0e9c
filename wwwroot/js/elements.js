// Small elements that act in the browser alone.

// A time in the reader's own zone, which the server does not know.
customElements.define('local-time', class extends HTMLElement {
  static observedAttributes = ['datetime', 'relative'];
  connectedCallback() { this.timer = this.hasAttribute('relative') && setInterval(() => this.attributeChangedCallback(), 30000); }
  disconnectedCallback() { clearInterval(this.timer); }
  attributeChangedCallback() {
    const language = document.documentElement.lang.replace('en', 'en-GB');
    const at = new Date(this.getAttribute('datetime'));
    const minutes = Math.floor((Date.now() - at) / 60000);
    const [size, unit] = minutes >= 2880 ? [1440, 'day'] : minutes >= 60 ? [60, 'hour'] : [1, 'minute'];
    this.textContent = !this.hasAttribute('relative') ? at.toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' })
      : new Intl.RelativeTimeFormat(language, { numeric: 'auto' }).format(...minutes < 1 ? [0, 'second'] : [-Math.floor(minutes / size), unit]);
  }
});

// Tells the server, through the field inside, which day it is for the reader: now, and whenever that changes.
customElements.define('local-day', class extends HTMLElement {
  connectedCallback() {
    queueMicrotask(() => this.tell());
    this.timer = setInterval(() => this.tell(), 30000);
  }
  disconnectedCallback() { clearInterval(this.timer); }
  tell() {
    const [now, field] = [new Date(), this.querySelector('input')];
    const day = new Date(now - now.getTimezoneOffset() * 60000).toISOString().slice(0, 10);
    if (field.value === day) return;
    field.value = day;
    field.dispatchEvent(new Event('change', { bubbles: true }));
  }
});

// Moves the focus to a new screen's heading, or to the button inside, unless the person is typing somewhere.
customElements.define('take-focus', class extends HTMLElement {
  connectedCallback() {
    queueMicrotask(() => {
      if (document.activeElement?.matches('input, textarea, select')) return;
      (this.querySelector('button') ?? this.parentElement)?.focus({ preventScroll: true });
      if (this.getBoundingClientRect().top < 64) scrollTo(0, 0);
    });
  }
});

customElements.define('come-into-view', class extends HTMLElement {
  connectedCallback() { queueMicrotask(() => this.scrollIntoView({ block: this.getAttribute('at') ?? 'nearest' })); }
});

// Slides each item from where it was to where it is now. A new one may say, in data-from, where it comes from.
customElements.define('moving-items', class extends HTMLElement {
  connectedCallback() {
    let places = new Map();
    const slide = () => {
      const origin = this.getBoundingClientRect();
      const items = [...this.querySelectorAll('[data-item]')].map(item => {
        item.getAnimations().forEach(running => running.cancel());
        const { x, y } = item.getBoundingClientRect();
        return { item, x: x - origin.x, y: y - origin.y };
      });
      for (const { item, x, y } of matchMedia('(prefers-reduced-motion: reduce)').matches ? [] : items) {
        const source = item.dataset.from && this.querySelector(item.dataset.from)?.getBoundingClientRect();
        const was = places.get(item.dataset.item) ?? (source && { x: source.x - origin.x, y });
        if (was && (was.x !== x || was.y !== y)) item.animate({ translate: [`${was.x - x}px ${was.y - y}px`, '0 0'] }, { duration: 700, easing: 'ease-in-out' });
      }
      places = new Map(items.map(place => [place.item.dataset.item, place]));
    };
    this.watcher = new MutationObserver(slide);
    this.watcher.observe(this, { childList: true, subtree: true, characterData: true });
    queueMicrotask(slide);
  }
  disconnectedCallback() { this.watcher.disconnect(); }
});
