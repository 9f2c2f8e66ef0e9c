// Tells a party that it is their turn, if they asked for that and are looking elsewhere. A notification names nobody.
(() => {
  // A phone puts a tab to sleep soon after it is left, so there it would never hear of the turn.
  const canWork = window.Notification && navigator.serviceWorker && !matchMedia('(hover: none) and (pointer: coarse)').matches;
  const showPermission = () => { document.documentElement.dataset.notifications = canWork ? Notification.permission : 'denied'; };
  showPermission();

  document.addEventListener('click', async ({ target }) => {
    if (!target.closest('[data-notify]')) return;
    await Notification.requestPermission();
    showPermission();
  });

  customElements.define('your-turn', class extends HTMLElement {
    async connectedCallback() {
      if (document.documentElement.dataset.notifications !== 'granted' || document.hasFocus()) return;
      // Android shows notifications only through a service worker.
      await navigator.serviceWorker.register('notifications.js');
      (await navigator.serviceWorker.ready).showNotification('Undercut', { body: document.body.dataset.yourTurn, tag: 'turn' });
    }
  });
})();
