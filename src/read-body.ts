/** The part of a `Response` that is read here. */
interface Answer {
  headers: { get(name: string): string | null };
  body?: {
    getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> };
  } | null;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** An unread body would hold its connection. */
export function dropBody({ body }: Answer): void {
  body
    ?.getReader()
    .cancel()
    .catch(() => {});
}

/** Reads a response's bytes, and stops as soon as `checkSize` throws for their count. */
export async function readBody(
  response: Answer,
  checkSize: (bytes: number) => void,
): Promise<ArrayBuffer> {
  const reader = response.body?.getReader();
  try {
    checkSize(Number(response.headers.get('content-length')));
    if (!reader) return await response.arrayBuffer();

    const chunks = [];
    let size = 0;
    for (let read = await reader.read(); read.value; read = await reader.read()) {
      size += read.value.length;
      checkSize(size);
      chunks.push(read.value);
    }
    return await new Blob(chunks as Uint8Array<ArrayBuffer>[]).arrayBuffer();
  } finally {
    reader?.cancel().catch(() => {});
  }
}
