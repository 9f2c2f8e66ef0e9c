// A service worker that does one thing: a tap on a notification brings the session's tab forward.
addEventListener('notificationclick', event => {
  event.notification.close();
  event.waitUntil(clients.matchAll({ type: 'window', includeUncontrolled: true })
    .then(tabs => tabs.find(tab => new URL(tab.url).pathname.endsWith('/s'))?.focus()));
});
