// A phone may drop the page's connection while its camera or file picker is open, so files travel by plain HTTP.
(() => {
  const busy = new Set();
  let afterwards = null;
  const release = picker => { busy.delete(picker); if (!busy.size) afterwards?.(); };

  // A reload would lose a file that is being chosen or sent.
  undercut.whenNoUpload = action => { if (busy.size) afterwards = action; else action(); };

  // Drawing a photo turns it upright and leaves its metadata behind, so its location never leaves the phone.
  const shrink = async file => {
    const picture = await createImageBitmap(file);
    const scale = Math.min(1, 900 / Math.max(picture.width, picture.height));
    const canvas = Object.assign(document.createElement('canvas'), { width: Math.ceil(picture.width * scale), height: Math.ceil(picture.height * scale) });
    const pen = Object.assign(canvas.getContext('2d'), { fillStyle: '#fff', imageSmoothingQuality: 'high' });
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(picture, 0, 0, canvas.width, canvas.height);
    picture.close();
    // Small enough for every thing of the longest list to have a photo.
    let photo;
    for (const quality of [0.8, 0.6, 0.4, 0.2]) {
      photo = await new Promise(done => canvas.toBlob(done, 'image/jpeg', quality));
      if (photo.size <= 250_000) break;
    }
    return photo;
  };

  const post = (address, token, body, progress, headers = {}) => new Promise(done => {
    const request = Object.assign(new XMLHttpRequest(), { responseType: 'json', timeout: 120000, onloadend: () => done(request) });
    request.upload.onprogress = ({ loaded, total }) => { progress.value = loaded / (total || 1); };
    request.open('POST', address);
    request.setRequestHeader('X-Undercut-Page', document.documentElement.lang);
    if (token) request.setRequestHeader('Authorization', `Bearer ${token}`);
    Object.entries(headers).forEach(header => request.setRequestHeader(...header));
    request.send(body);
  });

  const isRefusal = status => status >= 400 && status < 500 && status !== 429;

  // Tries three times, and for as long as the server only asks it to slow down.
  const deliver = async (...request) => {
    const pauses = [1, 3];
    for (;;) {
      const answer = await post(...request);
      const pause = answer.status === 429 ? 5 : pauses.shift();
      if (answer.status === 200 || isRefusal(answer.status) || !pause) return answer;
      await new Promise(later => setTimeout(later, pause * 1000));
    }
  };

  // For what is no picture, one byte goes, and the server says that it is no photo.
  const asPhoto = file => shrink(file).catch(() => new Blob(['?']));

  undercut.uploads = { asPhoto, deliver, isRefusal, hold: picker => busy.add(picker), release };

  customElements.define('file-upload', class extends HTMLElement {
    constructor() {
      super();
      this.addEventListener('click', ({ target }) => {
        if (target.type === 'file') busy.add(this);
        if (target.closest('[data-retry]')) this.send();
      });
      this.addEventListener('cancel', () => release(this), { capture: true });
      this.addEventListener('change', ({ target }) => { if (target.type === 'file') this.take(target); });
    }

    disconnectedCallback() { if (this.dataset.state !== 'sending') release(this); }

    async take(input) {
      const [file] = input.files;
      if (!file) return release(this);
      busy.add(this);
      this.token = this.closest('[data-token]')?.dataset.token;
      this.fileName = file.name;
      this.body = input.accept.startsWith('image') ? await asPhoto(file) : file;
      await this.send();
      input.value = '';
    }

    async send() {
      if (this.body.size > this.dataset.most) return this.end('refused', this.dataset.tooLarge);
      this.dataset.state = 'sending';
      const { status, response } = await deliver(this.dataset.to, this.token, this.body, this.querySelector('progress'));
      if (status === 200) return this.arrived(response);
      if (isRefusal(status)) return this.end('refused', response?.said ?? response?.detail);
      this.dataset.state = 'failed';
      addEventListener('online', () => { if (this.dataset.state === 'failed') this.send(); }, { once: true });
    }

    arrived(id) {
      const field = this.querySelector('[data-keep]');
      if (field) {
        field.value = `${id} ${this.fileName.slice(0, 200)}`;
        field.dispatchEvent(new Event('change', { bubbles: true }));
      }
      this.end('done');
    }

    end(state, message = '') {
      this.dataset.state = state;
      this.querySelector('[data-refusal]').textContent = message;
      release(this);
    }
  });
})();
