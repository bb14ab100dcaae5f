import { useServer } from './stores.js';

const { onUnmount, reactive, watch } = Hostless;

/** Fetches what `readPath` names, and again when that changes. Only the last answer counts. */
export function useRequest(readPath) {
  const server = useServer();
  const request = reactive({ value: null, error: '', retry: send });
  let controller;

  function send() {
    controller?.abort();
    const { signal } = (controller = new AbortController());
    Object.assign(request, { value: null, error: '' });
    server.get(readPath(), signal).then(
      (value) => (request.value = value),
      (error) => signal.aborted || (request.error = error.message),
    );
  }

  watch(readPath, send, { immediate: true });
  onUnmount(() => controller.abort());
  return request;
}
