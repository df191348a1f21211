/** Prints the longest time in ms for which bursts of 64 PS256 signatures hold the event loop. */
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { createRegistry, createSign1, keyFromJwk, PS256 } from '@x/cose';
import { generateKeys } from './reference.ts';

const BURSTS = 20;
const CALLS = 64;
const NANOSECONDS = 1e6;

const key = keyFromJwk(generateKeys('PS256').writingKey);
const options = { registry: createRegistry(PS256) };
const sign = () => createSign1(new Uint8Array(80), key, options);

const delays = monitorEventLoopDelay({ resolution: 1 });
delays.enable();
for (let burst = 0; burst < BURSTS; burst++) {
  await setTimeout(5);
  // As one batch, and as a server gets them: each in a callback of its own.
  await Promise.all(
    Array.from({ length: CALLS }, burst % 2 ? () => setTimeout(1).then(sign) : sign),
  );
}
await setTimeout(5);
console.log(delays.max / NANOSECONDS);
