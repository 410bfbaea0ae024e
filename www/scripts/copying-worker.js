// In WebKit, a page that was opened from disk has workers that cannot read its blobs.

const PROBE = `onmessage = ({ data }) =>
  data.text().then(() => postMessage(true), () => postMessage(false));`;

/** @returns {Promise<boolean>} */
export function canWorkersReadBlobs() {
  if (location.protocol !== "file:") return Promise.resolve(true);
  const address = URL.createObjectURL(new Blob([PROBE], { type: "text/javascript" }));
  const worker = new Worker(address);
  worker.postMessage(new Blob(["?"]));
  return new Promise((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve(false);
  }).finally(() => worker.terminate());
}

/** A worker that is sent each file's bytes in place of the file, at the cost of their memory. */
export class CopyingWorker extends Worker {
  /** Replies are matched to requests by their order, so none may overtake another. */
  #sent = Promise.resolve();

  /**
   * @param {unknown} message
   * @param {any} [transfer]
   */
  postMessage(message, transfer = []) {
    const send = async () => {
      if (!Array.isArray(message)) return super.postMessage(message);
      const parts = await Promise.all(message.map(copied));
      const copies = parts.filter((part) => part instanceof Uint8Array).map(({ buffer }) => buffer);
      super.postMessage(parts, [...transfer, ...copies]);
    };
    this.#sent = this.#sent.then(send).catch(() => void this.dispatchEvent(new Event("error")));
  }
}

/** @param {unknown} part */
async function copied(part) {
  return part instanceof Blob ? new Uint8Array(await part.arrayBuffer()) : part;
}
