// A dropped connection is never "leaving": keep trying, and reload into the same screen if the server has forgotten this page.
// A page that safety.js has already hidden must open nothing.
if (!document.body.hidden) {
  Blazor.start({
    ssr: { disableDomPreservation: true },
    circuit: { reconnectionOptions: { retryIntervalMilliseconds: attempts => Math.min(attempts * 500, 5000) } },
  });
}

document.getElementById('components-reconnect-modal').addEventListener('components-reconnect-state-changed', ({ detail }) => {
  if (['rejected', 'failed', 'resume-failed'].includes(detail.state)) undercut.whenNoUpload(undercut.reload);
});

// Pasting another secret link over this one changes only the fragment, which would not load anything.
addEventListener('hashchange', () => document.body.hidden || location.reload());
