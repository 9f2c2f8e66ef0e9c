// Runs before the first paint, so that a dark screen never flashes white.
(() => {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const page = document.documentElement;
  const chosen = () => { try { return localStorage.getItem('undercut.theme'); } catch { return null; } };
  const apply = () => { page.dataset.theme = chosen() ?? (system.matches ? 'dark' : 'light'); };

  apply();
  system.addEventListener('change', apply);
  document.addEventListener('click', event => {
    if (!event.target.closest('[data-switch-theme]')) return;
    page.dataset.theme = page.dataset.theme === 'dark' ? 'light' : 'dark';
    localStorage.setItem('undercut.theme', page.dataset.theme);
  });
})();

// The server words each page, so a choice of language has to travel with every request.
document.addEventListener('change', ({ target }) => {
  if (!target.matches('[data-language]')) return;
  document.cookie = `undercut.language=${encodeURIComponent(`c=en|uic=${target.value}`)}; path=/; max-age=31536000; samesite=lax`;
  undercut.reload();
});
