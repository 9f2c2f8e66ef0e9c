// Files out. A session's files need its token, which an <img> or a link cannot send, so they are fetched.
(() => {
  const fetchPrivate = async (element, path) => {
    const response = await fetch(`api/v1/session/${path}`, { headers: { 'X-Undercut-Page': document.documentElement.lang, Authorization: `Bearer ${element.closest('[data-token]').dataset.token}` } });
    if (!response.ok) throw new Error((await response.json().catch(() => null))?.said ?? document.body.dataset.notFetched);
    return URL.createObjectURL(await response.blob());
  };

  const photos = new Map();
  customElements.define('private-photo', class extends HTMLElement {
    connectedCallback() {
      queueMicrotask(async () => {
        const id = this.getAttribute('photo');
        if (!this.isConnected || this.firstChild) return;
        if (!photos.has(id)) photos.set(id, fetchPrivate(this, `photos/${id}`));
        // The item's name stands beside its photo, so the photo needs no words of its own.
        try { this.replaceChildren(Object.assign(new Image(), { alt: '', src: await photos.get(id) })); } catch { photos.delete(id); }
      });
    }
  });

  // A photo in a question's card or on a tile is part of that button. Anywhere else, a tap only enlarges it.
  addEventListener('click', event => {
    const photo = event.target.closest('private-photo:not(button *) img');
    if (!photo) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const dialog = Object.assign(document.createElement('dialog'), { className: 'enlarged' });
    dialog.append(photo.cloneNode());
    dialog.addEventListener('click', () => dialog.close());
    dialog.addEventListener('close', () => dialog.remove());
    document.body.append(dialog);
    dialog.showModal();
  }, { capture: true });

  document.addEventListener('click', async ({ target }) => {
    if (target.closest('[data-print]')) print();

    const download = target.closest('[data-download]');
    const fill = target.closest('[data-fill]');
    try {
      if (download) {
        const path = download.dataset.download;
        Object.assign(document.createElement('a'), { href: await fetchPrivate(download, path), download: path.includes('.') ? path.split('?')[0] : `${path}.json` }).click();
      } else if (fill) {
        const field = document.getElementById(fill.dataset.fill);
        if (field.value.trim() && field.value !== field.filled && !confirm(fill.dataset.ask)) return;
        field.value = await (await fetch(fill.dataset.from)).text();
        field.filled = field.value;
        field.dispatchEvent(new Event('input', { bubbles: true }));
      }
    } catch (failure) {
      alert(failure instanceof TypeError ? document.body.dataset.notFetched : failure.message);
    }
  });

  // Browsers print the page's address, and the secret in it must not end up on paper.
  let hidden = '';
  addEventListener('beforeprint', () => { hidden = location.href; history.replaceState(history.state, '', location.pathname); });
  addEventListener('afterprint', () => history.replaceState(history.state, '', hidden));
})();
