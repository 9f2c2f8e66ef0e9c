// Small elements that act in the browser alone.

// A time in the reader's own zone, which the server does not know.
customElements.define('local-time', class extends HTMLElement {
  static observedAttributes = ['datetime', 'relative'];
  connectedCallback() { this.timer = this.hasAttribute('relative') && setInterval(() => this.attributeChangedCallback(), 30000); }
  disconnectedCallback() { clearInterval(this.timer); }
  attributeChangedCallback() {
    const at = new Date(this.getAttribute('datetime'));
    const minutes = Math.floor((Date.now() - at) / 60000);
    const [size, unit] = minutes >= 2880 ? [1440, 'day'] : minutes >= 60 ? [60, 'hour'] : [1, 'minute'];
    this.textContent = !this.hasAttribute('relative') ? at.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })
      : minutes < 1 ? 'just now' : new Intl.RelativeTimeFormat('en').format(-Math.floor(minutes / size), unit);
  }
});

// Moves the focus to a new screen's heading, or to the button inside, unless the person is typing somewhere.
customElements.define('take-focus', class extends HTMLElement {
  connectedCallback() {
    queueMicrotask(() => {
      if (document.activeElement?.matches('input, textarea, select')) return;
      (this.querySelector('button') ?? this.parentElement)?.focus({ preventScroll: true });
      if (this.getBoundingClientRect().top < 0) scrollTo(0, 0);
    });
  }
});

customElements.define('come-into-view', class extends HTMLElement {
  connectedCallback() { queueMicrotask(() => this.scrollIntoView({ block: 'nearest' })); }
});
