// What the server asks of the browser, through Interop/Browser.cs.
(() => {
  // Storage can be blocked or full. The app then works without its memory.
  // On a borrowed device nothing outlives the tab.
  const shelf = storage => sessionStorage.getItem('undercut.borrowed') ? sessionStorage : window[storage];
  const read = (storage, key) => { try { return JSON.parse(shelf(storage).getItem(`undercut.${key}`)); } catch { return null; } };
  const write = (storage, key, value) => {
    try {
      if (value === null) shelf(storage).removeItem(`undercut.${key}`);
      else shelf(storage).setItem(`undercut.${key}`, JSON.stringify(value));
    } catch { /* see above */ }
  };
  // Blazor cannot stream nothing, hence the line break.
  const stream = text => new TextEncoder().encode(text || '\n');

  // A reload with no server ends on the browser's error page, which prints the secret link and never comes back.
  let isWaiting = false;
  const reload = async () => {
    if (isWaiting) return;
    isWaiting = true;
    const isBack = () => fetch('healthz', { cache: 'no-store', signal: AbortSignal.timeout(20000) }).then(({ ok }) => ok, () => false);
    while (!await isBack()) await new Promise(later => setTimeout(later, 3000));
    isWaiting = false;
    location.reload();
  };

  window.undercut = {
    reload,
    read,
    write,
    stream,
    clearTab: () => { try { sessionStorage.clear(); } catch { /* Storage is blocked, so it holds nothing. */ } },
    showAddress: link => history.replaceState(history.state, '', read('sessionStorage', 'borrowed') ? link.split('#')[0] : link),
    keepDraft: (key, draft) => write('sessionStorage', key, draft),
    draft: key => stream(JSON.stringify(read('sessionStorage', key))),
    field: id => stream(document.getElementById(id).value),
  };

  // A field marked data-draft is the browser's own, and survives a reload.
  document.addEventListener('input', ({ target }) => {
    if (target.matches('[data-draft]')) write('sessionStorage', target.id, target.value);
  });
  new MutationObserver(() => document.querySelectorAll('[data-draft]').forEach(field => {
    if (!field.restored) field.value ||= read('sessionStorage', field.id) ?? '';
    field.restored = true;
  })).observe(document.documentElement, { childList: true, subtree: true });

  // Safari copies only within the tap itself, and a plain-HTTP page has no clipboard API.
  document.addEventListener('click', async ({ target }) => {
    if (target.closest('[data-reload]')) reload();
    // A link to an anchor would replace the secret in the address.
    const step = document.querySelector(`[data-step="${target.closest('[data-go-to]')?.dataset.goTo}"]`);
    step?.querySelector('input, .mud-button-filled')?.focus({ preventScroll: true });
    step?.scrollIntoView({ block: 'start' });
    const button = target.closest('[data-copy]');
    if (!button) return;
    if ('share' in button.dataset && navigator.share) return navigator.share({ text: button.dataset.copy }).catch(() => { /* They closed the sheet. */ });
    const field = button.parentElement.querySelector('input');
    field?.select();
    if (navigator.clipboard) await navigator.clipboard.writeText(button.dataset.copy);
    else if (!field || !document.execCommand('copy')) return prompt(button.textContent.trim(), button.dataset.copy);
    button.dataset.copied = '';
    setTimeout(() => delete button.dataset.copied, 2000);
  });

  document.querySelectorAll('link[data-later]').forEach(sheet => { sheet.media = 'all'; });

  // A button looks pressed until the page has changed, or for as long as that could take.
  const release = () => document.querySelectorAll('[data-pressed]').forEach(button => delete button.dataset.pressed);
  new MutationObserver(release).observe(document.body, { childList: true, subtree: true, characterData: true });
  document.addEventListener('click', ({ target }) => {
    const button = target.closest('main button:not(.menu-button, [data-copy], [data-go-to], [data-fill])');
    if (!button) return;
    button.dataset.pressed = '';
    setTimeout(() => delete button.dataset.pressed, 2000);
  });

  // The next question can arrive between the two halves of a double click, with its buttons in the same place.
  let clicked;
  addEventListener('click', event => {
    const button = event.target.closest('[data-keys] button');
    if (event.detail > 1 && button && clicked && !clicked.isConnected) event.stopImmediatePropagation();
    else clicked = button;
  }, { capture: true });

  // Letters work only while the focus is in the screen that shows them. A page that steps takes its arrows from anywhere.
  document.addEventListener('keydown', event => {
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey || event.target.matches('input, textarea, select')) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const screen = event.target.closest('[data-keys]') ?? (/^Arrow|^(Home|End)$/.test(key) ? document.querySelector('[data-keys=page]') : null);
    const button = screen?.querySelector(`[data-key~="${CSS.escape(key)}"]`);
    if (!button) return;
    event.preventDefault();
    button.click();
  });
})();
