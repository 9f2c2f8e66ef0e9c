// Leaving at once, and leaving nothing behind on a borrowed device. Neither needs the server.
(() => {
  addEventListener('click', event => {
    const to = event.target.closest('[data-leave-to]')?.dataset.leaveTo;
    if (to) {
      event.stopImmediatePropagation();
      document.title = '';
      document.head.querySelector('[rel=icon]')?.remove();
      document.body.hidden = true;
      try { sessionStorage.clear(); } catch { /* Storage is blocked, so it holds nothing. */ }
      return location.replace(to);
    }

    // The browser's history would keep a link that holds the seat's secret.
    const link = event.target.closest('a[href*="#"]');
    if (link && link.hash === `#${undercut.borrowedSeat()}`) link.href = link.href.split('#')[0];
  }, { capture: true });
})();
