// Leaving at once, and leaving nothing behind on a borrowed device. Neither needs the server.
(() => {
  const { read, write } = undercut;
  const isBorrowed = () => read('sessionStorage', 'borrowed') !== null;
  const vanishTo = address => {
    document.title = '';
    document.head.querySelector('[rel=icon]')?.remove();
    document.body.hidden = true;
    location.replace(address);
  };

  undercut.leave = address => {
    // The tab stays borrowed, so that the home page does not show the owner's cases to their client.
    if (isBorrowed()) undercut.borrow();
    else undercut.clearTab();
    write('sessionStorage', 'leftTo', address);
    vanishTo(address);
  };

  // A script cannot clear the tab's history. So Back shows none of it after leaving, and none of the owner's in a lent tab.
  const isFromHistory = performance.getEntriesByType('navigation')[0]?.type === 'back_forward';
  const leftTo = () => read('sessionStorage', 'leftTo');
  const openedWith = isFromHistory ? '' : location.hash;
  const isOwnersLink = () => isBorrowed() && !['', openedWith, `#${undercut.borrowedSeat()}`].includes(location.hash);
  const shut = () => vanishTo(leftTo() ?? document.baseURI);

  if (isFromHistory && (leftTo() || isOwnersLink())) shut();
  else if (location.href !== document.baseURI) write('sessionStorage', 'leftTo', null);

  // A page that the browser kept whole still shows what it showed before.
  addEventListener('pageshow', ({ persisted }) => persisted && (leftTo() || isBorrowed()) && shut());

  // Blazor must not hear of the owner's link, or it would open it before the page has gone.
  addEventListener('popstate', event => {
    if (isOwnersLink()) shut();
    if (document.body.hidden) event.stopImmediatePropagation();
  }, { capture: true });

  addEventListener('click', event => {
    const button = event.target.closest('[data-leave-to]');
    if (button) {
      event.stopImmediatePropagation();
      return undercut.leave(button.dataset.leaveTo);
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
    const button = [...document.querySelectorAll('.leave-quickly')].find(each => each.offsetParent);
    if (presses.length >= 3 && button) undercut.leave(button.dataset.leaveTo);
  }, { capture: true });
})();
