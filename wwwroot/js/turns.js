// Tells a party that it is their turn, if they asked for that and are looking elsewhere. A notification names nobody.
(() => {
  const showPermission = () => { document.documentElement.dataset.notifications = window.Notification && navigator.serviceWorker ? Notification.permission : 'denied'; };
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
      (await navigator.serviceWorker.ready).showNotification('Undercut', { body: 'It is your turn.', tag: 'turn' });
    }
  });
})();
