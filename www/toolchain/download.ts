// Fetches a toolchain's packs, and keeps them for the next visit where the browser allows it.
import { type Pack, packs } from "virtual:toolchains";
import { parseTar } from "nanotar";
import { lifetimeWithin } from "../workers/tasks";
import type { Bytes, Files } from "./files";
import type { Language, Progress } from "./types";

export class DownloadFailure extends Error {}

const GZIP_MARK = 0x1f;

const urlOf = (pack: Pack): string => new URL(pack.address, document.baseURI).href;
const sizeOf = (some: Pack[]): number => some.reduce((sum, pack) => sum + pack.bytes, 0);

/** Null on plain HTTP and in some private windows. It is named by folder, since a host may serve several copies. */
async function openCache(): Promise<Cache | null> {
  try {
    return await caches.open(`gensokyo toolchains ${new URL(".", document.baseURI).pathname}`);
  } catch {
    return null;
  }
}

async function keptUrls(cache: Cache | null): Promise<string[]> {
  const requests = await cache?.keys().catch(() => null);
  return requests?.map((request) => request.url) ?? [];
}

async function dropOldVersions(cache: Cache | null): Promise<void> {
  const current = Object.values(packs).flat().map(urlOf);
  const old = (await keptUrls(cache)).filter((url) => !current.includes(url));
  await Promise.allSettled(old.map((url) => cache?.delete(url)));
}

/** Rejects if it is cut short or corrupt, which gzip's own checksum tells. */
async function unpack(pack: Pack, body: Blob): Promise<ArrayBuffer> {
  // A host that calls the file's gzip its Content-Encoding has had the browser unpack it already.
  if (body.size === pack.unpackedBytes) return body.arrayBuffer();
  if (body.size !== pack.bytes) throw new Error(`${pack.address} has the wrong size`);
  return new Response(body.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function fromCache(pack: Pack, cache: Cache | null): Promise<ArrayBuffer | null> {
  try {
    const response = await cache?.match(urlOf(pack));
    return response ? await unpack(pack, await response.blob()) : null;
  } catch {
    await cache?.delete(urlOf(pack)).catch(() => {});
    return null;
  }
}

async function receive(pack: Pack, onLoaded: (bytes: number) => void, options: RequestInit): Promise<Blob> {
  const response = await fetch(urlOf(pack), options);
  if (!response.ok || !response.body) throw new Error(`${pack.address}: status ${response.status}`);
  const [reader, chunks] = [response.body.getReader(), [] as Bytes[]];
  let [received, scale] = [0, 1];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if (received === 0 && next.value[0] !== GZIP_MARK) scale = pack.bytes / pack.unpackedBytes;
    chunks.push(next.value);
    received += next.value.length;
    onLoaded(Math.min(pack.bytes, Math.round(received * scale)));
  }
  return new Blob(chunks);
}

export function downloadBytes(language: Language): number {
  return sizeOf(packs[language]);
}

export async function isKept(language: Language): Promise<boolean> {
  if (packs[language].length === 0) return false;
  const kept = await keptUrls(await openCache());
  return packs[language].every((pack) => kept.includes(urlOf(pack)));
}

/** Addresses that gave a bad file, which the browser's HTTP cache must not give again. */
const distrusted = new Set<string>();

/** All the files of a toolchain. Nothing is said to be fetched when all of it was kept. */
export async function download(
  language: Language,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Files> {
  const cache = await openCache();
  await dropOldVersions(cache);
  if (await isKept(language)) onProgress({ stage: "starting" });
  const fetching = lifetimeWithin(signal);
  const kept = await keptUrls(cache);
  const loaded = new Map(packs[language].map((pack) => [pack, kept.includes(urlOf(pack)) ? pack.bytes : 0]));

  async function fromHost(pack: Pack): Promise<ArrayBuffer> {
    const onLoaded = (bytes: number) => {
      const sum = [...loaded.set(pack, bytes).values()].reduce((a, b) => a + b);
      if (!fetching.signal.aborted) onProgress({ stage: "fetching", loaded: sum, total: downloadBytes(language) });
    };
    onLoaded(0);
    const mode = distrusted.has(pack.address) ? "reload" : "default";
    const body = await receive(pack, onLoaded, { signal: fetching.signal, cache: mode });
    const archive = await unpack(pack, body).catch((thrown: unknown) => {
      distrusted.add(pack.address);
      throw thrown;
    });
    // With no room to keep it, it still serves this visit.
    await cache?.put(urlOf(pack), new Response(body)).catch(() => {});
    return archive;
  }

  try {
    const archives = await Promise.all(
      packs[language].map(async (pack) => (await fromCache(pack, cache)) ?? fromHost(pack)),
    );
    const entries = archives.flatMap((archive) => parseTar(archive));
    return new Map(entries.map(({ name, data }) => [name, (data ?? new Uint8Array()) as Bytes]));
  } catch (cause) {
    throw new DownloadFailure("The toolchain did not arrive whole", { cause });
  } finally {
    fetching.abort();
  }
}
