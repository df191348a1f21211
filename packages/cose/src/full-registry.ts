import * as aes from '@x/cose-algs-aes';
import * as chacha from '@x/cose-algs-chacha';
import * as ec from '@x/cose-algs-ec';
import * as hmac from '@x/cose-algs-hmac';
import * as pq from '@x/cose-algs-pq';
import * as rsa from '@x/cose-algs-rsa';
import { createRegistry, direct, type Plugin, type Registry } from '@x/cose-core';

function pluginsOf(entry: Readonly<Record<string, Plugin | Function>>): Plugin[] {
  return Object.values(entry).filter((exported) => typeof exported !== 'function');
}

/**
 * Makes a new registry of every algorithm and key type. A registry is the allow-list, so a program
 * that knows its algorithms does better with `createRegistry`.
 *
 * @example
 * const { payload } = await openMessage(message, keys, { registry: createFullRegistry() });
 */
export function createFullRegistry(): Registry {
  return createRegistry(direct, [ec, rsa, pq, hmac, aes, chacha].flatMap(pluginsOf));
}
