// What someone could raise stays in their tab. Option cards that ask them for more are marked here, not by the server.
customElements.define('can-raise', class extends HTMLElement {
  connectedCallback() {
    queueMicrotask(() => {
      this.field.value = undercut.read('sessionStorage', this.getAttribute('shelf')) ?? '';
      this.mark();
    });
    this.addEventListener('input', () => {
      undercut.write('sessionStorage', this.getAttribute('shelf'), this.field.value || null);
      this.mark();
    });
    this.watcher = new MutationObserver(() => this.markCards());
    this.watcher.observe(this.parentElement, { childList: true, subtree: true, attributeFilter: ['data-raise'] });
  }

  disconnectedCallback() { this.watcher.disconnect(); }

  get field() { return this.querySelector('input'); }

  // One or two figures after the last mark are cents, in any language. Every other mark sets thousands apart.
  get amount() {
    const [, whole, cents, thousands] = /^\D*(\d[\d.,\s']*?)(?:[.,](\d{1,2}))?\s*(k)?\W*$/i.exec(this.field.value) ?? [];
    return whole === undefined ? null : Number(`${whole.replace(/\D/g, '')}.${cents ?? 0}`) * (thousands ? 1000 : 1);
  }

  mark() {
    const output = this.querySelector('output');
    const style = { style: 'currency', currency: this.getAttribute('currency'), trailingZeroDisplay: 'stripIfInteger' };
    output.value = this.amount === null ? '' : output.dataset.fits.replace('#', () => this.amount.toLocaleString(document.documentElement.lang, style));
    this.markCards();
  }

  markCards() {
    const amount = this.amount ?? Infinity;
    this.parentElement?.querySelectorAll('[data-raise]').forEach(card => card.toggleAttribute('data-too-much', +card.dataset.raise > amount));
  }
});
