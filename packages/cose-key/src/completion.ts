// Fills in the public part of EC2 and OKP keys, and checks it. The runtime does the arithmetic,
// or the plugin that declares the curve.
import { syncOperations } from '#platform';
import { CoseError, CoseKey, type PluginCurve } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { equalBytes, isBytes, padStart } from '@x/cose-core/toolkit';
import { curveOf, curveOfKey, type Curve } from './curves.ts';
import { invalidKey } from './errors.ts';
import { parametersOf } from './parameters.ts';
import type { CurveOperations, Point } from './platform/types.ts';
import { asyncOperations } from './platform/webcrypto.ts';
import { compress, coordinatesOf, pointOf, signOf } from './points.ts';

/** One call to the runtime. It is answered with a point, or `undefined` if the call threw. */
type Request = <Result>(operations: CurveOperations<Result>) => Result;

/** A check that runs on synchronous and asynchronous operations alike. */
type Check = Generator<Request, CoseKey | undefined, Point | undefined>;

const isOnCurve = ({ kty, keyType }: CoseKey): boolean =>
  !keyType && (kty === iana.KTY_EC2 || kty === iana.KTY_OKP);

/** Whether a key holds its public value, be it compressed. */
export function hasPublicValue(key: CoseKey): boolean {
  if (!isOnCurve(key)) return true;
  const hasY = key.kty === iana.KTY_OKP || key.get(iana.EC_Y) !== undefined;
  return hasY && key.get(iana.EC_X) !== undefined;
}

function isCompressed(key: CoseKey): boolean {
  return key.kty === iana.KTY_EC2 && typeof key.get(iana.EC_Y) === 'boolean';
}

function withPoint(key: CoseKey, curve: Curve, point: Point): CoseKey {
  const parameters = parametersOf(key);
  for (const [label, value] of coordinatesOf(curve, point)) {
    const given = parameters.get(label);
    const agrees = isBytes(given)
      ? isBytes(value) && equalBytes(given, value)
      : given === undefined || given === signOf(point);
    if (!agrees) throw invalidKey("the key's public part does not belong to its private part");
    parameters.set(label, value);
  }
  return new CoseKey(parameters, key);
}

const badPrivateKey = ({ name }: Curve): CoseError =>
  invalidKey(`the key's d is no private key of ${name}`);
const badPoint = ({ name }: Curve): CoseError => invalidKey(`the key's point is not on ${name}`);

function completeWithPlugin(key: CoseKey, curve: PluginCurve): CoseKey {
  const d = key.get(iana.EC_D);
  let point: Point;
  try {
    point = isBytes(d) ? curve.derivePoint(d) : curve.checkPoint(pointOf(key));
  } catch {
    // The plugin's error could quote the material.
    throw isBytes(d) ? badPrivateKey(curve) : badPoint(curve);
  }
  if (isBytes(point)) return withPoint(key, curve, point);
  throw new CoseError('ERR_PLUGIN_INVALID', `the curve ${curve.name} must return a point as bytes`);
}

/**
 * Gives the completed key, or `undefined` if the runtime cannot tell. Runtimes throw alike for a bad
 * key and for a curve that they lack, so after a failure the same call is made with a good key.
 */
function* check(key: CoseKey, curve: Curve): Check {
  const generator: Request = (operations) =>
    operations.fromPrivate(curve, padStart(Uint8Array.of(1), curve.size));

  const d = key.get(iana.EC_D);
  if (isBytes(d)) {
    const point = yield (operations) => operations.fromPrivate(curve, d);
    if (point) return withPoint(key, curve, point);
    if (yield generator) throw badPrivateKey(curve);
  }
  if (curve.kty === iana.KTY_OKP || !hasPublicValue(key)) return undefined;

  const point = yield (operations) => operations.fromPublic(curve, pointOf(key));
  if (point) return isCompressed(key) ? withPoint(key, curve, point) : key;
  const good = yield (operations) => operations.sample(curve);
  if (!good) return undefined;
  const alike = isCompressed(key) ? compress(curve, good) : good;
  if (yield (operations) => operations.fromPublic(curve, alike)) {
    throw badPoint(curve);
  }
  return undefined;
}

function startCheck(key: CoseKey): Check | undefined {
  const curve = isOnCurve(key) ? curveOf(key.crv) : undefined;
  return curve && check(key, curve);
}

function checkSync(key: CoseKey): CoseKey | undefined {
  if (key.curve && key.curve === curveOfKey(key)) return completeWithPlugin(key, key.curve);
  const steps = startCheck(key);
  if (!steps || !syncOperations) return undefined;
  let step = steps.next();
  while (!step.done) {
    let answer: Point | undefined;
    try {
      answer = step.value(syncOperations);
    } catch {
      // The check finds out why.
    }
    step = steps.next(answer);
  }
  return step.value;
}

/** The key, checked and completed if the runtime can do that synchronously, and else as it is. */
export function completeSync(key: CoseKey): CoseKey {
  return checkSync(key) ?? key;
}

/** The key, checked and completed if WebCrypto can do that, and else as it is. */
export async function completeWithWebCrypto(key: CoseKey): Promise<CoseKey> {
  const steps = startCheck(key);
  if (!steps) return key;
  let step = steps.next();
  while (!step.done) step = steps.next(await step.value(asyncOperations).catch(() => undefined));
  return step.value ?? key;
}

/** The key, checked and completed by any means that the runtime has. */
export async function complete(key: CoseKey): Promise<CoseKey> {
  return checkSync(key) ?? completeWithWebCrypto(key);
}

function incomplete(what: string): CoseError {
  return new CoseError(
    'ERR_UNSUPPORTED',
    `the key lacks ${what}, which cannot be computed here: read it with importKey, where crypto.subtle has its curve`,
  );
}

/** The key with its public value, be it compressed. */
export function requirePublicValue(key: CoseKey): CoseKey {
  const completed = hasPublicValue(key) ? key : completeSync(key);
  if (hasPublicValue(completed)) return completed;
  throw incomplete('its public part');
}

/** The key with its uncompressed public value. */
export function requireComplete(key: CoseKey): CoseKey {
  const completed = requirePublicValue(isCompressed(key) ? completeSync(key) : key);
  if (isCompressed(completed)) throw incomplete('its y coordinate');
  return completed;
}
