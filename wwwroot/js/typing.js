// What is being typed into a field marked data-keep survives a reload of this tab. It goes when the field does,
// unless its form is marked data-lasting: then it stays for as long as that mark has the same value.
(() => {
  const { read, write } = undercut;
  const kept = '[data-keep]';
  const valueOf = field => field.type === 'checkbox' ? field.checked : field.value;
  const announce = field => ['input', 'change'].forEach(type => field.dispatchEvent(new Event(type, { bubbles: true })));
  let interrupted = false;

  const keyOf = field => {
    const form = field.closest('[data-form]');
    return ['typed', field.closest('[data-token]')?.dataset.token.slice(0, 8), form?.dataset.form, form?.dataset.lasting, field.dataset.keep].join('.');
  };
  for (const type of ['input', 'change']) {
    document.addEventListener(type, ({ target }) => { if (target.keptAs) write('sessionStorage', target.keptAs, valueOf(target)); });
  }

  // Nothing writes into a field while someone types in it: on a slow line, what the server sends is already stale.
  document.addEventListener('input', ({ target, isTrusted }) => {
    if (!isTrusted || Object.hasOwn(target, 'value') || !target.matches('textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])')) return;
    const { get } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(target), 'value');
    Object.defineProperty(target, 'value', { configurable: true, get, set() { } });
  });
  for (const type of ['change', 'focusout']) document.addEventListener(type, ({ target }) => { delete target.value; }, { capture: true });

  const restore = field => {
    const value = read('sessionStorage', field.keptAs = keyOf(field));
    field.lasts = !!field.closest('[data-lasting]');
    if (field.type === 'radio') return value === field.value && field.click();
    if (value === null || value === valueOf(field)) return;
    if (field.type === 'checkbox') return field.click();
    field.value = value;
    announce(field);
  };

  let shown = [];
  new MutationObserver(() => {
    if (!interrupted) shown.filter(field => !field.isConnected && !field.lasts).forEach(field => write('sessionStorage', field.keptAs, null));
    shown = [...document.querySelectorAll(kept)];
    shown.filter(field => !field.keptAs).forEach(restore);
  }).observe(document.documentElement, { childList: true, subtree: true });

  // The server has not heard what changed while the connection was down.
  document.getElementById('components-reconnect-modal').addEventListener('components-reconnect-state-changed', ({ detail }) => {
    interrupted = detail.state !== 'hide';
    if (!interrupted) shown.filter(field => field.isConnected && field.type !== 'checkbox' && (field.type !== 'radio' || field.checked)).forEach(announce);
  });
})();
