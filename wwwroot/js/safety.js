// Leaving at once, and leaving nothing behind on a borrowed device. Neither needs the server.
(() => {
  const leave = ({ dataset }) => {
    document.title = '';
    document.head.querySelector('[rel=icon]')?.remove();
    document.body.hidden = true;
    try { sessionStorage.clear(); } catch { /* Storage is blocked, so it holds nothing. */ }

    // The tab stays borrowed, so that the home page does not show the owner's cases to their client.
    if ('staysBorrowed' in dataset) undercut.borrow();
    location.replace(dataset.leaveTo);
  };

  addEventListener('click', event => {
    const button = event.target.closest('[data-leave-to]');
    if (button) {
      event.stopImmediatePropagation();
      return leave(button);
    }

    // The browser's history would keep a link that holds the seat's secret.
    const link = event.target.closest('a[href*="#"]');
    if (link && link.hash === `#${undercut.borrowedSeat()}`) link.href = link.href.split('#')[0];
  }, { capture: true });

  // Shift three times within five seconds. A press that went with another key or a click, as for a capital, does not count.
  let [presses, isAlone] = [[], false];
  addEventListener('pointerdown', () => { [presses, isAlone] = [[], false]; }, { capture: true });
  addEventListener('keydown', ({ key }) => {
    isAlone = key === 'Shift';
    if (!isAlone) presses = [];
  }, { capture: true });
  addEventListener('keyup', ({ key, timeStamp }) => {
    if (key !== 'Shift' || !isAlone) return;
    presses = [...presses.filter(at => timeStamp - at < 5000), timeStamp];
    const button = document.querySelector('.leave-quickly');
    if (presses.length >= 3 && button) leave(button);
  }, { capture: true });
})();
